"""A Paintball Panic bot to build on: it patrols, collects what it passes and shoots what it sees.

The commands: idle, move X Y, launch X Y [X Y], pickup X Y [COUNT], drop X Y ITEM, plant X Y,
crouch, stand, defend, undefend. Print anything else to standard error.
"""

from collections import Counter

from paintball import Point, draw_line, line_of_fire, play

POSTS = [Point(15, 15), Point(23, 7), Point(22, 22), Point(7, 23)]
TURNS_PER_POST = 20
DIRECTIONS = [(dx, dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1) if dx or dy]

visits = Counter()


def choose(state):
    return [
        shoot(state, child) or collect(state, child) or patrol(state, child, number)
        for number, child in enumerate(state.team)
    ]


def shoot(state, child):
    for enemy in state.enemies:
        if can_hit(state, child, enemy):
            draw_line(child.at, enemy.at, "#ffd84d")
            # A ball bursts in the first half of its flight, so aim twice as far.
            return f"launch {2 * enemy.at.x - child.at.x} {2 * enemy.at.y - child.at.y}"
    return None


def can_hit(state, child, enemy):
    if child.balls == 0 or enemy.defending or child.at.steps_to(enemy.at) > 7:
        return False
    path = line_of_fire(child.at, enemy.at)
    before_enemy = path[: path.index(enemy.at)]
    is_behind_tree = any(state.cells[at.x][at.y].kind == "T" for at in before_enemy)
    return not is_behind_tree and not any(mate.at in path for mate in state.team)


def collect(state, child):
    for dx, dy in DIRECTIONS:
        at = Point(child.at.x + dx, child.at.y + dy)
        if not state.is_open(at) or not wants(child, state.cells[at.x][at.y].kind):
            continue
        # Two children who reach for one cell both fail.
        if sum(other.at.steps_to(at) <= 1 for other in state.team + state.enemies) == 1:
            return f"pickup {at}"
    return None


def wants(child, kind):
    if kind == "S":
        return not child.shield
    if kind == "A":
        return child.launcher == "basic"
    return kind == "P" and child.balls < 80


def patrol(state, child, number):
    """Heads for a post. A cell costs more each time it is chosen, which leads out of dead ends and crowds."""
    post = POSTS[(number + state.turn // TURNS_PER_POST) % len(POSTS)]
    avoided = {other.at for other in state.team + state.enemies}
    for mate in state.team:
        for enemy in state.enemies:
            if can_hit(state, mate, enemy):
                avoided.update(line_of_fire(mate.at, enemy.at))
    reachable = []
    for dx, dy in DIRECTIONS:
        for steps in (1, 2):
            at = Point(child.at.x + steps * dx, child.at.y + steps * dy)
            if not state.is_open(at) or at in avoided:
                break
            reachable.append(at)
    target = min(reachable, key=lambda at: at.steps_to(post) + 4 * visits[at], default=child.at)
    visits[target] += 1
    return f"move {target}"


play(choose)
