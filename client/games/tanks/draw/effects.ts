import type { Point } from '../../../viewer/art.ts';
import { easeOut, mix, phase } from '../../../viewer/motion.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { shifted } from '../../common/geometry.ts';
import { FIREBALL, FLASH, SHARD, SHOCK, SOOT } from '../art/ordnance.ts';

/** Multiples of this angle spread evenly round a circle without looking regular. */
const SCATTER = 2.4;

/** An explosion at an age from 0 to 1. It ends as a small fire, since a round may stay on show. */
export function drawExplosion(painter: Painter, at: Point, age: number, size: number): void {
  if (age <= 0) return;
  const spread = easeOut(age);
  for (let cloud = 0; cloud < 6; cloud++) {
    const centre = shifted(at, cloud * SCATTER, size * spread * 0.5);
    const drift = age * size * cloud * 0.11;
    const style = { scale: size * (0.35 + spread * 0.5), alpha: mix(0.8, 0.22, age) };
    painter.stamp(SOOT, { x: centre.x + drift / 2, y: centre.y - drift }, style);
  }
  for (let shard = 0; shard < 10; shard++) {
    const reach = size * spread * (0.6 + (shard % 4) * 0.2);
    painter.stamp(SHARD, shifted(at, shard * SCATTER, reach), { rotation: shard + spread * 6, scale: size * 0.6 });
  }
  const swell = easeOut(phase(age, 0, 0.3)) * mix(1, 0.36, phase(age, 0.45, 1));
  painter.stamp(SHOCK, at, { scale: size * spread, alpha: 1 - age });
  painter.stamp(FIREBALL, at, { scale: size * swell, rotation: age });
  painter.stamp(FLASH, at, { scale: size * 1.2, alpha: 1 - phase(age, 0, 0.3) });
}
