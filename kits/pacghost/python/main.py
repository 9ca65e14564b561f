"""A starter bot. Pacs go for the nearest food or unseen cell; ghosts chase the rival Pacs and bomb them."""

from collections import deque
from typing import Callable, Dict

from pacghost import BOMB_WAIT, NEGATIVE, OFFSETS, POSITIVE, POWER, STAY, Cell, Point, State, draw_line, send, states

known: Dict[Point, Cell] = {}  # Every cell as it was last seen.
next_bomb = [0, 0, 0]  # The turn from which each ghost may bomb.


def head_for(state: State, piece: int, is_goal: Callable[[Point], bool]) -> str:
    """The first step of a shortest way to a goal, found by breadth-first search."""
    start, is_pac = state.pieces[piece], piece < 2
    visited = set(state.pieces + state.rivals)
    queue = deque([(start, STAY)])
    while queue:
        point, first_step = queue.popleft()
        if is_goal(point):
            if is_pac:
                draw_line(start, point)
            return first_step
        for direction in OFFSETS:
            target = point.step(direction, is_pac)
            if target is None or target in visited:
                continue
            visited.add(target)
            cell = known.get(target)
            if cell and (cell.wall or (is_pac and cell.food == NEGATIVE)):
                continue
            queue.append((target, direction if first_step == STAY else first_step))
    return STAY


def play(state: State) -> None:
    known.update(state.cells)

    def is_tempting(point: Point) -> bool:
        return point not in known or known[point].food in (POSITIVE, POWER)

    def catches_rival(point: Point) -> bool:
        return any(pac.in_blast_of(point) for pac in state.rivals[:2])

    steps = []
    for piece, point in enumerate(state.pieces):
        is_pac = piece < 2
        frozen = known[point].bomb if is_pac else known[point].power
        step = STAY if frozen else head_for(state, piece, is_tempting if is_pac else catches_rival)
        steps.append(step)
        if step != STAY:  # Pieces move in this order, so the later ones must know where this one went.
            state.pieces[piece] = point.step(step, is_pac)

    bombs = []
    for ghost, point in enumerate(state.pieces[2:]):
        is_able = state.turn >= next_bomb[ghost] and not known[point].power
        is_safe = not any(pac.in_blast_of(point) for pac in state.pieces[:2])
        bombs.append(is_able and is_safe and catches_rival(point))
        if bombs[ghost]:
            next_bomb[ghost] = state.turn + BOMB_WAIT
    send(steps, bombs)


for each_state in states():
    play(each_state)
