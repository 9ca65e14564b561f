"""A bot to build on. Standard output carries its moves, so print anything else with log()."""

from typing import Any

from protocol import log, play


# GAME_TITLE. A sight looks like this:
# SAMPLE_SIGHT
# ABOUT_MOVES
def choose(sight: Any, seat: int, turn: int) -> Any:
    # FIRST_TASK
    return OPENING_MOVE


if __name__ == "__main__":
    play(choose)
