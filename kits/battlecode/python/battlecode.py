"""Keeps the game up to date from the lines that Ringside sends, and draws on the field."""

import sys
from dataclasses import dataclass, field
from typing import Callable, Dict, List, NamedTuple, Optional, Set

DIRECTIONS = {"N": (0, -1), "NE": (1, -1), "E": (1, 0), "SE": (1, 1),
              "S": (0, 1), "SW": (-1, 1), "W": (-1, 0), "NW": (-1, -1)}
UPGRADES = ["FUSION", "VISION", "DEFUSION", "PICKAXE", "NUKE"]


class Point(NamedTuple):
    x: int
    y: int

    def step(self, direction: str) -> "Point":
        dx, dy = DIRECTIONS[direction]
        return Point(self.x + dx, self.y + dy)

    def distance_squared(self, other: "Point") -> int:
        return (self.x - other.x) ** 2 + (self.y - other.y) ** 2


class Robot(NamedTuple):
    id: int
    team: str  # A or B
    type: str  # HQ, SOLDIER, MEDBAY, SHIELDS, ARTILLERY, GENERATOR or SUPPLIER
    at: Point
    energon: float
    shields: float
    move_delay: int
    attack_delay: int
    job: str  # lay, defuse, capture or -

    @property
    def active(self) -> bool:
        return self.move_delay == 0 and self.attack_delay == 0


@dataclass
class Game:
    team: str = "A"
    width: int = 0
    height: int = 0
    round_limit: int = 0
    round: int = 0
    power: float = 0
    capture_cost: int = 0
    spawn_delay: int = 0
    enemy_nuke_half_done: bool = False
    research: Dict[str, int] = field(default_factory=dict)
    hqs: Dict[str, Point] = field(default_factory=dict)
    voids: Set[Point] = field(default_factory=set)
    encampments: Set[Point] = field(default_factory=set)
    mines: Dict[Point, str] = field(default_factory=dict)  # A, B or N for neutral
    robots: Dict[int, Robot] = field(default_factory=dict)  # yours, and the enemies that you sense
    heard: Dict[int, int] = field(default_factory=dict)  # by channel: the latest answer to "listen"
    memory: List[int] = field(default_factory=list)  # what you told "remember" in the previous game

    @property
    def enemy_hq(self) -> Point:
        return self.hqs["B" if self.team == "A" else "A"]

    def free_directions(self, at: Point) -> List[str]:
        taken = {robot.at for robot in self.robots.values()}
        steps = {direction: at.step(direction) for direction in DIRECTIONS}
        return [direction for direction, to in steps.items()
                if 0 <= to.x < self.width and 0 <= to.y < self.height and to not in self.voids and to not in taken]

    def is_mined(self, at: Point) -> bool:
        """Whether you know of a mine there that would hurt you."""
        return self.mines.get(at, self.team) != self.team


def play(choose: Callable[[Game, Robot], Optional[str]]) -> None:
    """Asks `choose` for the commands of each robot in its turn, until the game ends."""
    game = Game()
    for line in sys.stdin:
        kind, *words = line.split()
        if kind == "turn":
            game.round, game.power = int(words[0]), float(words[2])
            print(choose(game, game.robots[int(words[1])]) or "yield", flush=True)
        else:
            _update(game, kind, words)


def _update(game: Game, kind: str, words: List[str]) -> None:
    def point(index: int) -> Point:
        return Point(int(words[index]), int(words[index + 1]))

    if kind == "robot":
        game.robots[int(words[0])] = Robot(int(words[0]), words[1], words[2], point(3), float(words[5]),
                                           float(words[6]), int(words[7]), int(words[8]), words[9])
    elif kind == "gone":
        del game.robots[int(words[0])]
    elif kind == "mine" and words[2] == "-":
        del game.mines[point(0)]
    elif kind == "mine":
        game.mines[point(0)] = words[2]
    elif kind == "team":
        game.capture_cost, game.spawn_delay, half_done, *points = map(int, words)
        game.enemy_nuke_half_done = half_done == 1
        game.research = dict(zip(UPGRADES, points))
    elif kind == "heard":
        game.heard[int(words[0])] = int(words[1])
    elif kind == "game":
        game.team = words[0]
        game.width, game.height, game.round_limit = map(int, words[1:])
    elif kind == "hq":
        game.hqs[words[0]] = point(1)
    elif kind == "memory":
        game.memory = [int(word) for word in words]
    elif kind == "void":
        game.voids.add(point(0))
    elif kind == "encampment":
        game.encampments.add(point(0))


def draw_line(start: Point, end: Point, colour: str = "#ffffff") -> None:
    print("@line", *start, *end, colour, file=sys.stderr)


def draw_box(corner: Point, opposite: Point, colour: str = "#ffffff") -> None:
    print("@box", *corner, *opposite, colour, file=sys.stderr)


def draw_text(at: Point, text: str, colour: str = "#ffffff") -> None:
    print("@text", *at, colour, text, file=sys.stderr)
