import type { Art, Point } from '../../../viewer/art.ts';
import type { Camera } from '../../../viewer/camera.ts';
import { clamp } from '../../../viewer/motion.ts';
import { shifted } from '../../common/geometry.ts';
import { BADGE, POINTER } from '../art/fire.ts';
import { GUNS, lootArt } from '../art/gear.ts';
import { portrait } from '../art/robot.ts';
import type { ArenaFrame } from './frame.ts';

/** Shows at the edge of the view the units that are out of view and, to a player without one, the weapons. */
export function drawOffscreenMarkers({ painter, sight, units, steered, place }: ArenaFrame, camera: Camera): void {
  const first = camera.toField({ x: 0, y: 0 });
  const last = camera.toField({ x: camera.canvas.width, y: camera.canvas.height });
  const inset = (last.x - first.x) / 22;

  function mark(art: Art, { x, y }: Point): void {
    if (x > first.x - 0.5 && x < last.x + 0.5 && y > first.y - 0.5 && y < last.y + 0.5) return;
    const at = { x: clamp(x, first.x + inset, last.x - inset), y: clamp(y, first.y + inset, last.y - inset) };
    const angle = Math.atan2(y - at.y, x - at.x);
    const tip = shifted(at, angle, 0.72 * inset);
    painter.stamp(POINTER, tip, { rotation: angle - Math.PI / 2, scale: inset * 0.7 });
    painter.stamp(BADGE, at, { scale: inset });
    painter.stamp(art, at, { scale: inset * 0.66 });
  }

  if (units.some(({ id, weapon }) => id === steered && weapon === '')) {
    for (const box of sight.loot) if (box.item in GUNS) mark(lootArt(box.item), place(box));
  }
  for (const unit of units) mark(portrait(unit.seat), place(unit, 1));
}
