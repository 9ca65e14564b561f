import { distance } from '../../../../game/point.ts';
import { leastBy } from '../../../../game/search.ts';
import type { Point } from '../../level.ts';
import type { Action } from '../../move.ts';
import type { WeaponParams } from '../../properties.ts';
import type { Sight } from '../../sight.ts';
import type { Unit } from '../../things.ts';
import { atan2, cos, sin } from '../../trigonometry.ts';
import { centreOf, inBlast, inView, lengthToUnit, lengthToWall, pointOn } from './rays.ts';

/** A shot is judged by this many rays, fanned evenly over its spread. */
const RAYS = 9;
/** The share of them that must do harm. */
const WORTH_A_SHOT = 0.3;
/** How many hits on the enemy one hit on its own side cancels. */
const FRIENDLY_FIRE = 3;
/** An enemy behind a wall counts as this many tiles further off. */
const HIDDEN = 10;

export function chooseTarget(sight: Sight, unit: Readonly<Unit>): Readonly<Unit> | undefined {
  const enemies = sight.units.filter(({ seat }) => seat !== unit.seat);
  if (enemies.length < 2) return enemies[0];
  return leastBy(enemies, (enemy) => distance(unit, enemy) + (inView(sight, unit, enemy) ? 0 : HIDDEN));
}

export function aimAndFire(
  sight: Sight,
  unit: Readonly<Unit>,
  target: Readonly<Unit>,
  steady: number,
): Partial<Action> {
  if (unit.weapon === '') return {};
  const weapon = sight.properties.weapon_params[unit.weapon];
  const exact = atan2(target.y - unit.y, target.x - unit.x);
  const turn = unit.hasAimed ? angleBetween(exact, unit.angle) : 0;
  const rests = unit.hasAimed && turn * distance(unit, target) < steady;
  const angle = rests ? unit.angle : exact;
  const spread = Math.min(weapon.max_spread, unit.spread + (rests ? 0 : turn));
  const loaded = unit.fireTimer <= 1 / sight.properties.ticks_per_second;
  return {
    aimX: cos(angle),
    aimY: sin(angle),
    shoot: loaded && meritOf(sight, unit, weapon, angle, spread) >= WORTH_A_SHOT,
    reload: unit.magazine <= weapon.magazine_size / 2 && !inView(sight, unit, target),
  };
}

function angleBetween(a: number, b: number): number {
  const difference = Math.abs(a - b);
  return Math.min(difference, 2 * Math.PI - difference);
}

/** How many enemies a shot harms on average, less what it risks for its own side. */
function meritOf(sight: Sight, unit: Readonly<Unit>, weapon: WeaponParams, angle: number, spread: number): number {
  const { level, units, properties } = sight;
  const size = properties.unit_size;
  const { x, y } = centreOf(sight, unit);
  const worthOf = ({ seat }: Readonly<Unit>): number => (seat === unit.seat ? -FRIENDLY_FIRE : 1);
  const blast = (centre: Point, radius: number): number =>
    units.reduce((sum, other) => sum + (inBlast(centre, radius, other, size) ? worthOf(other) : 0), 0);

  let merit = 0;
  for (let index = 0; index < RAYS; index++) {
    const heading = angle + spread * ((2 * index) / (RAYS - 1) - 1);
    const ray = { x, y, alongX: cos(heading), alongY: sin(heading), half: weapon.bullet.size / 2 };
    let length = lengthToWall(level, ray, level.width + level.height);
    let victim: Readonly<Unit> | undefined;
    for (const other of units) {
      const reach = other === unit ? length : lengthToUnit(ray, other, size);
      if (reach < length) [victim, length] = [other, reach];
    }
    if (weapon.explosion) merit += blast(pointOn(ray, length), weapon.explosion.radius);
    else if (victim) merit += worthOf(victim);
  }
  return merit / RAYS;
}
