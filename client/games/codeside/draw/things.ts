import { penColour } from '../../../viewer/colour.ts';
import { clamp, scatter } from '../../../viewer/motion.ts';
import { ROCKETS, SMOKE, TRACERS } from '../art/fire.ts';
import { ARMED_LAMP, ARMING_LAMP, lootArt, MINES } from '../art/gear.ts';
import { DANGER } from '../art/palette.ts';
import type { ArenaFrame } from './frame.ts';

/** A rocket leaves a puff of smoke every so many tiles, and this many of them show. */
const PUFF_SPACING = 0.55;
const PUFFS = 9;

export function drawLoot({ painter, sight, time, place }: ArenaFrame): void {
  for (const box of sight.loot) {
    painter.stamp(lootArt(box.item), place(box, 0.42 + 0.07 * Math.sin(time / 14 + box.x)));
  }
}

/** An armed mine shows the square that sets it off, and a triggered one the square that it will blast. */
export function drawMines({ painter, sight, time, place }: ArenaFrame): void {
  const { mine_size, mine_trigger_radius, mine_explosion_params } = sight.properties;
  const pen = painter.pen();
  for (const mine of sight.mines) {
    const { x, y } = place(mine, mine_size.y / 2);
    const arming = mine.state === 'Preparing';
    const triggered = !arming && mine.state !== 'Idle';
    const pulse = 0.5 + 0.5 * Math.sin(time * (triggered ? 0.7 : arming ? 0.35 : 0.08));
    const reach = triggered ? mine_explosion_params.radius : mine_trigger_radius + mine_size.x / 2;
    if (!arming) {
      const square = [x - reach, y - reach, 2 * reach, 2 * reach] as const;
      pen.fillStyle(penColour(DANGER), triggered ? 0.14 + 0.1 * pulse : 0.07).fillRect(...square);
      pen.lineStyle(0.05, penColour(DANGER), triggered ? 0.9 : 0.4).strokeRect(...square);
    }
    painter.stamp(MINES[mine.seat], { x, y }, { scale: triggered ? 1 + 0.2 * pulse : 1 });
    painter.stamp(
      arming ? ARMING_LAMP : ARMED_LAMP,
      { x, y: y - 0.2 },
      { scale: (triggered ? 1.4 : 0.7) + 0.5 * pulse },
    );
  }
}

export function drawBullets({ painter, sight, memory, time, place }: ArenaFrame): void {
  const { ticks_per_second, weapon_params } = sight.properties;
  const early = Math.max(0, sight.turn - time) / ticks_per_second;
  for (const bullet of sight.bullets) {
    const { velocityX, velocityY, seat } = bullet;
    const at = place({ x: bullet.x - velocityX * early, y: bullet.y - velocityY * early });
    const rotation = Math.atan2(-velocityY, velocityX);
    const origin = place(memory.origins.get(bullet.id) ?? bullet);
    const flown = (at.x - origin.x) * Math.cos(rotation) + (at.y - origin.y) * Math.sin(rotation);
    if (weapon_params[bullet.weapon].explosion === null) {
      const scale = bullet.weapon === 'Pistol' ? 1.15 : 0.85;
      painter.stamp(TRACERS[seat], at, { rotation, scale, scaleX: clamp(flown / 1.6, 0.3, 1) });
      continue;
    }
    const newest = Math.floor(flown / PUFF_SPACING) - 1;
    for (let puff = Math.max(1, newest - PUFFS); puff <= newest; puff++) {
      const along = puff * PUFF_SPACING;
      const age = Math.min(1, (flown - along) / ((PUFFS + 2) * PUFF_SPACING));
      const where = { x: origin.x + along * Math.cos(rotation), y: origin.y + along * Math.sin(rotation) - 0.3 * age };
      painter.stamp(SMOKE, where, { scale: 0.35 + 0.7 * age, alpha: 0.6 * (1 - age), rotation: 6 * scatter(puff) });
    }
    painter.stamp(ROCKETS[seat], at, { rotation });
  }
}
