import { blastAround, FIELD_REACH, xOf, yOf } from '../../../../shared/games/pacghost/board.ts';
import type { Incident } from '../../../../shared/games/pacghost/events.ts';
import { SIDE_COLOURS, sideOf } from '../../../../shared/games/pacghost/piece.ts';
import type { Art } from '../../../viewer/art.ts';
import { penColour } from '../../../viewer/colour.ts';
import { easeOut, phase, scatter } from '../../../viewer/motion.ts';
import { shifted } from '../../common/geometry.ts';
import { tracePolygon } from '../../common/pen.ts';
import { COLOURS } from '../art/paint.ts';
import { SHARD, SPARK } from '../art/things.ts';
import { RECENT_TURNS } from '../memory.ts';
import { centreOf, quad } from '../view.ts';
import { ARRIVAL, type MazeFrame, ring } from './frame.ts';

/** An effect is drawn from its age in turns alone. */
type Effect = (frame: MazeFrame, incident: Incident, age: number) => void;

const EFFECTS: Readonly<Record<Incident['kind'], readonly Effect[]>> = {
  positive: [burst(SPARK, 5, 1.1, 1.6), points],
  negative: [points],
  power: [wave(COLOURS.power), burst(SPARK, 12, 2.8, 3), points],
  bomb: [flash, wave(COLOURS.frost), burst(SPARK, 10, 3, 2.4)],
  smash: [burst(SHARD, 4, 1.2, 3.5)],
  freeze: [burst(SPARK, 6, 1.4, 2)],
};

export function drawEffects(frame: MazeFrame): void {
  for (const { turn, incidents } of frame.to.memory.recent) {
    const age = frame.time - (turn - 1 + ARRIVAL);
    if (age < 0) continue;
    for (const incident of incidents) for (const effect of EFFECTS[incident.kind]) effect(frame, incident, age);
  }
}

function points({ painter, view }: MazeFrame, { place, piece, points }: Incident, age: number): void {
  const share = phase(age, 0, RECENT_TURNS - 1);
  if (share === 1) return;
  const { x, y } = view.project(centreOf(place), 0.7);
  painter.label(
    points > 0 ? `+${points}` : `${points}`,
    { x, y: Math.max(0.6, y - 0.9 - easeOut(share)) },
    {
      size: points > 5 ? 1.25 : 0.9,
      colour: points < 0 ? COLOURS.thorn : SIDE_COLOURS[sideOf(piece)],
      alpha: 1 - phase(share, 0.6, 1),
    },
  );
}

function flash({ painter, view }: MazeFrame, { place }: Incident, age: number): void {
  if (age >= 1.4) return;
  const blast = blastAround(place);
  const [first, last] = [blast[0], blast[blast.length - 1]];
  const pen = painter.pen().beginPath();
  tracePolygon(pen, quad(view, xOf(first), yOf(first), xOf(last) + 1, yOf(last) + 1));
  pen.fillStyle(penColour('#dff7ff'), 0.45 * (1 - age / 1.4)).fillPath();
}

function wave(colour: string): Effect {
  return ({ painter, view }, { place }, age) => {
    const share = phase(age, 0, 2);
    if (share === 1) return;
    const pen = painter.pen().lineStyle(0.3 * (1 - share), penColour(colour), 1 - share);
    ring(pen, view, centreOf(place), (FIELD_REACH + 1.6) * easeOut(share));
  };
}

/** So many bits fly out as far as `reach` cells and come down again, within so many turns. */
function burst(bit: Art, count: number, reach: number, turns: number): Effect {
  return ({ painter, view }, { place }, age) => {
    const share = phase(age, 0, turns);
    if (share === 1) return;
    for (let index = 0; index < count; index++) {
      const luck = scatter(place, index);
      const angle = (2 * Math.PI * (index + luck)) / count;
      const distance = 0.6 + reach * (0.4 + 0.6 * luck) * easeOut(share);
      const height = 0.5 * (1 - share) + 5 * luck * share * (1 - share);
      const spot = view.project(shifted(centreOf(place), angle, distance), height);
      const scale = spot.scale * (1.3 - share);
      painter.stamp(bit, spot, { scale, rotation: angle + 5 * share, alpha: 1 - phase(share, 0.6, 1) });
    }
  };
}
