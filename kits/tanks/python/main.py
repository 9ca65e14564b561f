"""Drives where there is most room, dodges missiles, and fires towards the enemy."""

from game_map import DIRECTIONS, DOWN, LEFT, RIGHT, UP, draw_line, rounds, set_joystick


def make_move(game):
    here = game.own_position()
    move = max(DIRECTIONS, key=lambda direction: worth(game, game.move(here, direction)))
    target = game.move(here, move)
    draw_line(target, game.enemy_position())

    # A missile starts from the square that the tank is about to enter.
    dx, dy = game.enemy_position().x - target.x, game.enemy_position().y - target.y
    tower = (RIGHT if dx > 0 else LEFT) if abs(dx) > abs(dy) else (DOWN if dy > 0 else UP)
    set_joystick(move, tower, min(abs(dx), abs(dy)) <= 1)


def worth(game, square):
    if not game.is_empty(square) or square == game.enemy_position():
        return 0
    return 1 if is_under_fire(game, square) else 1 + room(game, square)


def is_under_fire(game, square):
    """Whether the square is at a missile's head or on the two that it flies to next."""
    flying = [missile for missile in game.missiles if not missile.in_flames]
    return any(missile.head.ahead(missile.direction, far) == square for missile in flying for far in range(3))


def room(game, start):
    """How many squares can be reached from one."""
    seen = {game.own_position(), game.enemy_position(), start}
    reached = [start]
    for square in reached:
        for direction in DIRECTIONS:
            step = game.move(square, direction)
            if game.is_empty(step) and step not in seen:
                seen.add(step)
                reached.append(step)
    return len(reached)


if __name__ == "__main__":
    for state in rounds():
        make_move(state)
