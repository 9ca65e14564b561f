"""Reads a line of JSON each turn, and writes the move as one. Your strategy goes in main.py."""

import json
import sys
from typing import Any, Callable


def play(choose: Callable[[Any, int, int], Any]) -> None:
    """Answers each turn with the move that choose(sight, seat, turn) gives, until the game ends."""
    for line in sys.stdin:
        message = json.loads(line)
        print(json.dumps(choose(message["sight"], message["seat"], message["turn"])), flush=True)


def log(*words: object) -> None:
    print(*words, file=sys.stderr, flush=True)
