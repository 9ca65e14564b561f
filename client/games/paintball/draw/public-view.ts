import { enlarged } from '../../../viewer/brush.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { AT_EASE, childSprite } from '../art/child.ts';
import { BURSTS, QUESTION } from '../art/paint.ts';
import { GOLD } from '../art/sprite.ts';
import { SCENE_CENTRE } from '../geometry.ts';
import type { FieldFrame } from '../memory.ts';

const RIVALS = [
  { team: 0, way: -1, pose: { ...AT_EASE, id: 0, heading: 0 } },
  { team: 1, way: 1, pose: { ...AT_EASE, id: 7, heading: 4 } },
] as const;

/** What the public sees over the clouds: two rivals, and a splash behind whichever has just scored. */
export function drawPublicView(painter: Painter, { from, to, progress }: FieldFrame): void {
  const { x, y } = SCENE_CENTRE;
  for (const { team, way, pose } of RIVALS) {
    const gain = to.sight.scores[team] - from.sight.scores[team];
    const leap = gain > 0 ? Math.sin(Math.PI * progress) : 0;
    painter.stamp(enlarged(BURSTS[team], 5), { x: x + 7 * way, y: y - 3 }, { scale: leap, alpha: leap });
    painter.stamp(enlarged(childSprite(pose), 3.6), { x: x + 7 * way, y: y - 3.5 - leap });
    if (leap > 0.01) painter.label(`+${gain}`, { x: x + 7 * way, y: y - 8 - progress }, { size: 1.6, alpha: leap });
  }
  painter.stamp(enlarged(QUESTION, 4), { x, y: y - 3.5 });
  painter.label('Somewhere in the fog…', { x, y: y + 3.8 }, { size: 1.9, colour: GOLD });
  painter.label('Only the two teams can see the field for now.', { x, y: y + 6.2 }, { size: 1 });
  painter.label('The replay shows everything.', { x, y: y + 7.7 }, { size: 1 });
}
