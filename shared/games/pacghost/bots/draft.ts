import type { Seat } from '../../../game/seats.ts';
import type { Direction } from '../board.ts';
import type { Move, Step } from '../move.ts';
import { destination, ghostsOf, hindrance, isFrozen, type Piece, type Position, teamOf } from '../piece.ts';

export interface Decisions {
  /** Asked of each piece that is not frozen, in the order of play. */
  step(piece: Readonly<Piece>, position: Position): Direction | undefined;
  /** Asked, once all five have moved, of each ghost that is able to bomb. */
  bomb(ghost: Readonly<Piece>, position: Position): boolean;
}

/**
 * Builds a move piece by piece, showing each decision the position that the earlier ones have made.
 * A piece whose step would be illegal stays put, so the move raises no alert.
 */
export function draftMove({ cells, pieces }: Position, seat: Seat, decisions: Decisions): Move {
  const position = { cells, pieces: pieces.map((piece) => ({ ...piece })) };
  const steps = teamOf(position.pieces, seat).map((piece): Step => {
    const direction = isFrozen(cells, piece) ? undefined : decisions.step(piece, position);
    if (!direction || hindrance(position, piece, direction)) return 'F';
    piece.place = destination(piece, direction);
    return direction;
  });
  const bombs = ghostsOf(position.pieces, seat).map(
    (ghost) => ghost.timer === 0 && !isFrozen(cells, ghost) && decisions.bomb(ghost, position),
  );
  return { steps, bombs };
}
