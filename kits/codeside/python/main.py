"""A CodeSide bot to build on: it fetches a weapon, heals when hurt, and fires when no wall is in the way."""

from math import dist

from codeside import Action, ItemKind, Tile, Vec, draw_line, play

SIGHT_STEPS = 60


def choose(state, unit):
    enemy = nearest(unit, [other for other in state.units if other.player_id != unit.player_id])
    hurt = unit.health <= state.properties.unit_max_health / 2
    wanted = ItemKind.WEAPON if unit.weapon is None else ItemKind.HEALTH_PACK if hurt else None
    target = (nearest(unit, [box for box in state.loot if box.item.kind == wanted]) or enemy).position

    here = unit.position
    blocked = state.tile_at(here.x + (1 if target.x > here.x else -1), here.y) == Tile.WALL
    jump = blocked or target.y > here.y
    shoot = unit.weapon is not None and is_clear(state, unit.centre, enemy.centre)
    if shoot:
        draw_line(unit.centre, enemy.centre, (1, 0.85, 0.3, 0.6))
    return Action(
        velocity=(target.x - here.x) * state.properties.ticks_per_second,
        jump=jump,
        jump_down=not jump,
        aim=Vec(enemy.position.x - here.x, enemy.position.y - here.y),
        shoot=shoot,
    )


def nearest(unit, things):
    return min(things, key=lambda thing: dist(thing.position, unit.position), default=None)


def is_clear(state, start, end):
    for step in range(SIGHT_STEPS):
        part = step / SIGHT_STEPS
        if state.tile_at(start.x + (end.x - start.x) * part, start.y + (end.y - start.y) * part) == Tile.WALL:
            return False
    return True


play(choose)
