"""A Hearts bot to build on. Standard output carries its moves, so print anything else to sys.stderr."""

import json
import sys

RANKS = "789TJQKA"


def playable(hand, trick):
    """A card is a rank and then a suit, such as "QS". You must follow the suit that was led if you can."""
    following = [card for card in hand if trick and card[1] == trick[0]["card"][1]]
    return following or hand


def choose(sight, seat):
    """Plays the lowest card that it may. It could do better when it cannot follow suit."""
    cards = playable(sight["hands"][seat], sight["trick"])
    return min(cards, key=lambda card: RANKS.index(card[0]))


if __name__ == "__main__":
    for line in sys.stdin:
        message = json.loads(line)
        print(json.dumps(choose(message["sight"], message["seat"])), flush=True)
