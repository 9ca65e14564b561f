import { distance } from '../../../../game/point.ts';
import type { Point } from '../../level.ts';
import type { ExplosionParams } from '../../properties.ts';
import type { Sight } from '../../sight.ts';
import type { Bullet, Mine, Unit } from '../../things.ts';
import { inBlast, lengthToUnit, lengthToWall, pointOn } from './rays.ts';

/** The damage that one thing does to a unit at `feet`, so many ticks from now. It does harm only once. */
export type Danger = (feet: Point, tick: number) => number;

/** Simulations are coarser than the game, so everything is taken to be this many tiles larger. */
const MARGIN = 0.12;

/** What could harm a unit within so many ticks. */
export function dangersTo(sight: Sight, unit: Readonly<Unit>, ticks: number): Danger[] {
  const { unit_max_horizontal_speed, ticks_per_second, mine_explosion_params } = sight.properties;
  const mineReach = (2 * unit_max_horizontal_speed * ticks) / ticks_per_second + mine_explosion_params.radius;
  return [
    ...sight.bullets.flatMap((bullet) => dangersOfBullet(sight, unit, bullet, ticks)),
    ...sight.mines.filter((mine) => distance(mine, unit) < mineReach).map((mine) => dangerOfMine(sight, mine)),
  ];
}

function dangersOfBullet(sight: Sight, unit: Readonly<Unit>, bullet: Readonly<Bullet>, ticks: number): Danger[] {
  const { weapon_params, ticks_per_second, unit_size } = sight.properties;
  const { bullet: kind, explosion } = weapon_params[bullet.weapon];
  const isOwn = bullet.unit === unit.id;
  if (kind.speed === 0 || (isOwn && !explosion)) return [];
  const { x, y, velocityX, velocityY } = bullet;
  const ray = { x, y, alongX: velocityX / kind.speed, alongY: velocityY / kind.speed, half: kind.size / 2 };
  const pace = kind.speed / ticks_per_second;
  const flight = lengthToWall(sight.level, ray, pace * (ticks + 1));
  const damage = kind.damage + (explosion?.damage ?? 0);

  const strike: Danger = (feet, tick) => {
    const flown = pace * (tick - 1);
    if (flown > flight || lengthToUnit(ray, feet, unit_size, MARGIN) > Math.min(flight, flown + pace)) return 0;
    const ahead = { ...ray, x: x + ray.alongX * flown, y: y + ray.alongY * flown };
    return lengthToUnit(ahead, feet, unit_size, MARGIN) <= pace ? damage : 0;
  };
  const dangers = isOwn ? [] : [strike];
  if (!explosion) return dangers;
  const bystanders = sight.units.filter(({ id }) => id !== unit.id && id !== bullet.unit);
  const end = Math.min(flight, ...bystanders.map((other) => lengthToUnit(ray, other, unit_size)));
  return [...dangers, blastAt(sight, pointOn(ray, end), explosion, end / pace)];
}

/** A mine that is not yet triggered is not to be gone near. */
function dangerOfMine(sight: Sight, mine: Readonly<Mine>): Danger {
  const { mine_size, mine_explosion_params, mine_trigger_radius, ticks_per_second, unit_size } = sight.properties;
  const centre = { x: mine.x, y: mine.y + mine_size.y / 2 };
  if (mine.state === 'Triggered') return blastAt(sight, centre, mine_explosion_params, mine.timer * ticks_per_second);
  const reach = mine_trigger_radius + mine_size.x / 2 + MARGIN;
  // A unit that keeps running gets clear in time, so this is a small part of the mine's damage.
  return (feet) => (inBlast(centre, reach, feet, unit_size) ? mine_explosion_params.damage / 25 : 0);
}

function blastAt({ properties }: Sight, centre: Point, { radius, damage }: ExplosionParams, when: number): Danger {
  return (feet, tick) =>
    Math.abs(tick - when) <= 1 && inBlast(centre, radius + 2 * MARGIN, feet, properties.unit_size) ? damage : 0;
}
