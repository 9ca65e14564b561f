import type { Seat } from '../../../shared/game/seats.ts';
import { type Place, xOf, yOf } from '../../../shared/games/pacghost/board.ts';
import type { Alert } from '../../../shared/games/pacghost/events.ts';
import type { PacGhost } from '../../../shared/games/pacghost/parts.ts';
import { GHOSTS, roleOf, sideOf, TEAM_SIZE, teamOf } from '../../../shared/games/pacghost/piece.ts';
import type { Point } from '../../viewer/art.ts';
import { type Coach, inSeries } from '../../viewer/coach.ts';

/** An arrow is longer than the step, as a cell is small. */
const STEPS: Readonly<Record<string, (Point & { name: string }) | undefined>> = {
  L: { name: 'left', x: -2, y: 0 },
  R: { name: 'right', x: 2, y: 0 },
  U: { name: 'up', x: 0, y: -2 },
  D: { name: 'down', x: 0, y: 2 },
};

const CAUSES: Readonly<Record<Alert['cause'], string>> = {
  wall: 'a wall is in the way',
  piece: 'another piece is in the way',
  edge: 'only Pacs cross the edge',
  token: 'that is no step',
};

const pointOf = (place: Place): Point => ({ x: xOf(place), y: yOf(place) });

export default {
  recall: 60,
  advise(brain, sight, seat) {
    const { steps, bombs } = brain.move(sight);
    const plans = teamOf(sight.pieces, seat).map(({ id, place }, slot) => ({
      role: roleOf(id),
      at: pointOf(place),
      step: STEPS[steps[slot]],
      bombs: bombs[slot - (TEAM_SIZE - GHOSTS)],
    }));
    const moves = plans.flatMap(({ role, step }) => (step ? `${role} ${step.name}` : []));
    const bombers = plans.filter((plan) => plan.bombs).map(({ role }) => role);
    return {
      words: `${moves.length > 0 ? `move ${inSeries(moves)}` : 'stand still'}${bombers.length > 0 ? `, and bomb with ${inSeries(bombers)}` : ''}`,
      marks: plans.map(({ at, step, bombs }) => ({
        at,
        to: step && { x: at.x + step.x, y: at.y + step.y },
        text: bombs ? 'bomb' : undefined,
      })),
    };
  },
  refusals: ({ alerts, pieces }, seat) =>
    alerts
      .filter(({ piece }) => sideOf(piece) === seat)
      .map(({ piece, cause }) => ({ at: pointOf(pieces[piece].place), text: CAUSES[cause] })),
} satisfies Coach<PacGhost, Seat>;
