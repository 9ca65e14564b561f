"""Reads the states of the Pac-Ghost Challenge and writes its moves. Your strategy goes in main.py."""

import sys
from typing import Dict, Iterator, List, NamedTuple, Optional

SIZE = 40
NO_FOOD, POSITIVE, NEGATIVE, POWER = range(4)
BOMB_WAIT = 20
OFFSETS = {"L": (-1, 0), "R": (1, 0), "U": (0, -1), "D": (0, 1)}
STAY = "F"


class Point(NamedTuple):
    x: int
    y: int

    def step(self, direction: str, wraps: bool) -> Optional["Point"]:
        """The next cell, or None off the board. Only Pacs wrap."""
        dx, dy = OFFSETS[direction]
        x, y = self.x + dx, self.y + dy
        if wraps or (0 <= x < SIZE and 0 <= y < SIZE):
            return Point(x % SIZE, y % SIZE)
        return None

    def in_blast_of(self, bomb: "Point") -> bool:
        return abs(self.x - bomb.x) <= 2 and abs(self.y - bomb.y) <= 2


class Cell(NamedTuple):
    food: int
    bomb: int  # Turns left. A Pac cannot move while this is above 0.
    power: int  # The same for a ghost.
    wall: int


class State(NamedTuple):
    turn: int
    score: int
    rival_score: int
    pieces: List[Point]  # Pac 1, Pac 2, then Ghosts 1 to 3.
    rivals: List[Point]
    cells: Dict[Point, Cell]  # All that your pieces see in this turn.


def states() -> Iterator[State]:
    """Gives each turn's state until the input ends."""
    numbers = (int(word) for line in sys.stdin for word in line.split())
    for turn in numbers:
        score, rival_score = next(numbers), next(numbers)
        points = [Point(next(numbers), next(numbers)) for _ in range(10)]
        cells = {}
        for x, y in points[:5]:
            matrices = [[next(numbers) for _ in range(49)] for _ in Cell._fields]
            for index, values in enumerate(zip(*matrices)):
                cells[Point((x + index % 7 - 3) % SIZE, (y + index // 7 - 3) % SIZE)] = Cell(*values)
        yield State(turn, score, rival_score, points[:5], points[5:], cells)


def send(steps: List[str], bombs: List[bool]) -> None:
    print(*steps, *("Y" if bomb else "N" for bomb in bombs), flush=True)


# These draw on the field in the viewer. Anything else on standard error goes to your log.


def draw_line(start: Point, end: Point, colour: str = "#ffffff") -> None:
    print("@line", *start, *end, colour, file=sys.stderr)


def draw_box(corner: Point, opposite: Point, colour: str = "#ffffff") -> None:
    print("@box", *corner, *opposite, colour, file=sys.stderr)


def draw_text(at: Point, words: str, colour: str = "#ffffff") -> None:
    print("@text", *at, colour, words, file=sys.stderr)
