import { opponent, type Seat } from '../../../shared/game/seats.ts';
import { onBoard, type Place, placeAt } from '../../../shared/games/pacghost/board.ts';
import type { Order } from '../../../shared/games/pacghost/orders.ts';
import { isPac, type Piece, pacsOf, slotOf, teamOf } from '../../../shared/games/pacghost/piece.ts';
import type { Point } from '../../viewer/art.ts';
import { PIECE_HEIGHT } from './draw/figures.ts';
import { centreOf, type View } from './view.ts';

/** How near a tap has to come, in cells. Prey is on the move and nothing else competes for the tap. */
const REACH = { own: 0.95, prey: 1.8 } as const;

export function placeUnder(view: View, point: Point): Place | undefined {
  const { x, y } = view.locate(point);
  return onBoard(x, y) ? placeAt(Math.floor(x), Math.floor(y)) : undefined;
}

/** What a tap means: the slot of an own piece to select, or an order for the selected one. */
export function readTap(
  view: View,
  pieces: readonly Readonly<Piece>[],
  seat: Seat,
  slot: number,
  tap: Point,
): number | Order | undefined {
  const distanceTo = ({ place }: Readonly<Piece>): number => {
    const { x, y } = view.project(centreOf(place), PIECE_HEIGHT);
    return Math.hypot(x - tap.x, y - tap.y);
  };
  const others = teamOf(pieces, seat).filter(({ id }) => slotOf(id) !== slot);
  const prey = isPac(slot) ? [] : pacsOf(pieces, opponent(seat));
  const [nearest] = [
    ...others.filter((piece) => distanceTo(piece) <= REACH.own),
    ...prey.filter((piece) => distanceTo(piece) <= REACH.prey),
  ].sort((a, b) => distanceTo(a) - distanceTo(b));

  if (others.includes(nearest)) return slotOf(nearest.id);
  if (nearest) return { slot, verb: 'hunt', prey: slotOf(nearest.id) + 1 };
  const place = placeUnder(view, tap);
  return place === undefined ? undefined : { slot, verb: 'go', place };
}
