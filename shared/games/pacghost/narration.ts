import { plural } from '../../base/text.ts';
import type { Moment } from '../../game/contract.ts';
import type { Seat } from '../../game/seats.ts';
import { opponent } from '../../game/seats.ts';
import type { Alert, Incident } from './events.ts';
import { isPac, nameOf, sideOf } from './piece.ts';
import type { MazeSight } from './sight.ts';

const CAUSES: Readonly<Record<Alert['cause'], string>> = {
  wall: 'it was sent into an obstacle',
  piece: 'it was sent into another piece',
  edge: 'it was sent off the board, and only Pacs wrap',
  token: 'its step was not one of L R U D F',
};

export function narrate({ incidents, alerts }: MazeSight): Moment<Seat>[] {
  const warnings = alerts.map(
    ({ piece, cause }): Moment<Seat> => ({
      seat: sideOf(piece),
      kind: 'alert',
      text: `${nameOf(piece)} moves at random: ${CAUSES[cause]}`,
    }),
  );
  return [...incidents.flatMap((incident) => tell(incident, incidents) ?? []), ...warnings];
}

function tell({ kind, piece, points }: Incident, incidents: readonly Incident[]): Moment<Seat> | undefined {
  const [seat, name] = [sideOf(piece), nameOf(piece)];
  switch (kind) {
    case 'positive':
      return { seat, kind: 'detail', text: `${name} eats (+${points})` };
    case 'negative':
      return { seat, kind: 'detail', text: `${name} eats negative food (${points})` };
    case 'power':
      return { seat, kind: 'highlight', text: `${name} powers up (+${points})` };
    case 'bomb': {
      const walls = incidents.filter((other) => other.kind === 'smash' && other.piece === piece).length;
      return { seat, kind: 'detail', text: `${name} bombs${walls > 0 ? `, smashing ${plural(walls, 'wall')}` : ''}` };
    }
    case 'freeze':
      if (isPac(piece)) return { seat: opponent(seat), kind: 'highlight', text: `${name} is frozen by a bomb` };
      return { seat: opponent(seat), kind: 'detail', text: `${name} is frozen by a power field` };
    case 'smash':
      return undefined;
  }
}
