"""Reads states, writes commands and draws on the field. You always play as Red, from (0, 0)."""

import sys
from typing import List, NamedTuple

SIZE = 31
TEAM_SIZE = 4


class Point(NamedTuple):
    x: int
    y: int

    def steps_to(self, other):
        return max(abs(self.x - other.x), abs(self.y - other.y))

    def __str__(self):
        return f"{self.x} {self.y}"


class Child(NamedTuple):
    at: Point
    crouching: bool
    defending: bool
    shield: bool
    launcher: str  # "none", "basic" or "rapid"
    balls: int


class Cell(NamedTuple):
    # . empty, T tree, V low wall, W high wall, R your flag, B their flag, P paintballs,
    # S shield, A adapter, L basic launcher, F rapid launcher, * out of sight
    kind: str
    balls: int


class State(NamedTuple):
    turn: int
    score: int
    enemy_score: int
    cells: List[List[Cell]]  # cells[x][y]
    team: List[Child]  # in the order of your commands
    enemies: List[Child]  # only those in sight

    def is_open(self, at):
        """Whether the cell is on the field and holds no obstacle."""
        return 0 <= at.x < SIZE and 0 <= at.y < SIZE and self.cells[at.x][at.y].kind not in "TVWRB"


def line_of_fire(start, target):
    """The cells that a ball crosses, in order, when it is aimed twice as far as the target."""
    steps = start.steps_to(target)

    def offset(span, step):  # Halves are rounded away from zero.
        return (2 * abs(span) * step + steps) // (2 * steps) * (1 if span > 0 else -1)

    dx, dy = target.x - start.x, target.y - start.y
    return [Point(start.x + offset(dx, step), start.y + offset(dy, step)) for step in range(1, 2 * steps + 1)]


def play(choose):
    """Answers each state with the four commands that choose(state) gives, until the game ends."""
    while True:
        turn = sys.stdin.readline().strip()
        if turn in ("", "-1"):
            return
        print("\n".join(choose(_read_state(int(turn)))), flush=True)


def _read_state(turn):
    score, enemy_score = map(int, input().split())
    cells = [[Cell(word[0], int(word[1:] or 0)) for word in input().split()] for _ in range(SIZE)]
    lines = [input().split() for _ in range(2 * TEAM_SIZE)]
    children = [_read_child(*words) for words in lines if words != ["*"]]
    return State(turn, score, enemy_score, cells, children[:TEAM_SIZE], children[TEAM_SIZE:])


def _read_child(x, y, posture, defence, inventory, balls):
    launcher = "basic" if inventory in "bd" else "rapid" if inventory in "ef" else "none"
    return Child(Point(int(x), int(y)), posture == "C", defence == "D", inventory in "cdf", launcher, int(balls))


def draw_line(start, end, colour="#ffffff"):
    print("@line", start, end, colour, file=sys.stderr)


def draw_box(corner, opposite, colour="#ffffff"):
    print("@box", corner, opposite, colour, file=sys.stderr)


def draw_text(at, words, colour="#ffffff"):
    print("@text", at, colour, words, file=sys.stderr)
