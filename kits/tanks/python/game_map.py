"""Reads the state of a round and offers helpers on it. Your strategy goes in main.py."""

import sys
import time
from typing import NamedTuple, Optional

LEFT, RIGHT, UP, DOWN = DIRECTIONS = ("L", "R", "U", "D")
STEPS = {LEFT: (-1, 0), RIGHT: (1, 0), UP: (0, -1), DOWN: (0, 1)}


class Position(NamedTuple):
    """(0, 0) is the top left square."""

    x: int
    y: int

    def ahead(self, direction, distance=1):
        """Straight on, as a missile flies: the result may be off the board."""
        dx, dy = STEPS[direction]
        return Position(self.x + dx * distance, self.y + dy * distance)


class Tank(NamedTuple):
    position: Position
    move: str
    tower: Optional[str]
    fired: bool
    in_flames: bool


class Missile(NamedTuple):
    own: bool
    head: Position
    tail: Position
    direction: str
    in_flames: bool


class GameMap:
    def __init__(self, round_number):
        self._created = time.monotonic()
        self.round = round_number
        self.size_x, self.size_y = map(int, input().split())
        self.rows = [input().strip() for _ in range(self.size_y)]
        self.own = _read_tank()
        self.enemy = _read_tank()
        self.missiles = [_read_missile() for _ in range(int(input()))]

    def own_position(self):
        return self.own.position

    def enemy_position(self):
        return self.enemy.position

    def is_empty(self, position):
        """No wall and no mine. A tank or a missile may be there."""
        return self.rows[position.y][position.x] == "."

    def is_missile_in_position(self, position):
        """Exploded missiles count too."""
        return any(position in (missile.head, missile.tail) for missile in self.missiles)

    def move(self, position, direction):
        """One step as a tank drives, wrapping at the edges."""
        x, y = position.ahead(direction)
        return Position(x % self.size_x, y % self.size_y)

    def move_left(self, position):
        return self.move(position, LEFT)

    def move_right(self, position):
        return self.move(position, RIGHT)

    def move_up(self, position):
        return self.move(position, UP)

    def move_down(self, position):
        return self.move(position, DOWN)

    def elapsed(self):
        """Milliseconds since this state arrived."""
        return int((time.monotonic() - self._created) * 1000)

    def print_map(self):
        """Writes the walls and mines to the log."""
        log("\n".join(self.rows))

    def print_state(self):
        """Writes the tanks, the board and the missiles to the log."""
        log("own %d %d" % self.own.position)
        log("enemy %d %d" % self.enemy.position)
        self.print_map()
        for missile in self.missiles:
            log("missile %d %d %d %d %s" % (*missile.head, *missile.tail, missile.direction))


def _read_tank():
    x, y, move, tower, fired, in_flames = input().split()
    return Tank(Position(int(x), int(y)), move, None if tower == "-" else tower, fired == "1", in_flames == "1")


def _read_missile():
    owner, head_x, head_y, tail_x, tail_y, direction, in_flames = input().split()
    head, tail = Position(int(head_x), int(head_y)), Position(int(tail_x), int(tail_y))
    return Missile(owner == "0", head, tail, direction, in_flames == "1")


def rounds():
    """Gives a GameMap for each round until the game ends."""
    while True:
        line = sys.stdin.readline().strip()
        if line in ("", "-1"):
            return
        yield GameMap(int(line))


def set_joystick(move, tower=None, fire=False):
    """Call it once a round. In a paced match you may call it again: the last call counts."""
    print(move, tower or "-", int(fire), flush=True)


def log(*words):
    print(*words, file=sys.stderr, flush=True)


def draw_line(start, end, colour="#ffffff"):
    log("@line", *start, *end, colour)


def draw_box(corner, opposite, colour="#ffffff"):
    log("@box", *corner, *opposite, colour)


def draw_text(position, words, colour="#ffffff"):
    log("@text", *position, colour, words)
