"""A Battlecode bot to build on: it takes a few suppliers, gathers an army and marches on the enemy HQ.

The commands: move DIRECTION, defuse X Y, lay, capture TYPE (soldiers); spawn DIRECTION, research UPGRADE
(the HQ); attack X Y (artillery). Print anything else to standard error.
"""

from typing import Optional

from battlecode import Game, Point, Robot, draw_box, play

ARMY_SIZE = 10
SUPPLIERS = 3
MAX_ROBOTS = 35  # The HQ's 40 power a round feeds about this many.


def choose(game: Game, robot: Robot) -> Optional[str]:
    if not robot.active:
        return None
    if robot.type == "HQ":
        return command_hq(game, robot)
    return command_soldier(game, robot) if robot.type == "SOLDIER" else None


def command_hq(game: Game, hq: Robot) -> str:
    exits = [way for way in game.free_directions(hq.at) if not game.is_mined(hq.at.step(way))]
    if not exits or sum(robot.team == game.team for robot in game.robots.values()) >= MAX_ROBOTS:
        return "research NUKE"
    return "spawn " + min(exits, key=lambda way: hq.at.step(way).distance_squared(game.enemy_hq))


def command_soldier(game: Game, soldier: Robot) -> Optional[str]:
    allies = [robot for robot in game.robots.values() if robot.team == game.team]
    enemies = [robot.at for robot in game.robots.values() if robot.team != game.team]
    enemy = min(enemies, key=soldier.at.distance_squared, default=None)
    if enemy and soldier.at.distance_squared(enemy) <= 2:
        return None  # Soldiers strike their neighbours by themselves.
    if enemy and soldier.at.distance_squared(enemy) <= 14:
        return walk(game, soldier, enemy)

    home = game.hqs[game.team]
    suppliers = [robot.at for robot in allies if robot.type == "SUPPLIER" or robot.job == "capture"]
    sites = [site for site in game.encampments if 2 < site.distance_squared(home) <= 50 and site not in suppliers]
    if sites and len(suppliers) < SUPPLIERS and soldier.at.distance_squared(home) <= 50:
        site = min(sites, key=soldier.at.distance_squared)
        if site != soldier.at:
            return walk(game, soldier, site)
        draw_box(site, site, "#ffd84d")
        return "capture SUPPLIER" if game.capture_cost <= game.power else None

    rally = Point((3 * home.x + game.enemy_hq.x) // 4, (3 * home.y + game.enemy_hq.y) // 4)
    ready = sum(robot.type == "SOLDIER" for robot in allies) >= ARMY_SIZE
    return walk(game, soldier, game.enemy_hq if ready else rally)


def walk(game: Game, soldier: Robot, goal: Point) -> Optional[str]:
    """Takes a step that brings the goal nearer, and defuses a mine when every such step has one."""
    distance = soldier.at.distance_squared(goal)
    ways = [way for way in game.free_directions(soldier.at) if soldier.at.step(way).distance_squared(goal) < distance]
    if not ways:
        return None
    way = min(ways, key=lambda way: (game.is_mined(soldier.at.step(way)), soldier.at.step(way).distance_squared(goal)))
    to = soldier.at.step(way)
    return f"defuse {to.x} {to.y}" if game.is_mined(to) else f"move {way}"


play(choose)
