import { type ChanceModel, finalShares, squeezed } from '../../game/chances.ts';
import { perSeat } from '../../game/seats.ts';
import { copyField, isOver, type Position } from './battle.ts';
import { type Direction, exitsFrom, indexOf, NONE, neighbour, type Point, pointAt } from './board.ts';
import { WEIGHTS } from './chance-weights.ts';
import { isLoaded, safeMoves } from './lookahead.ts';
import { resolveRound } from './round.ts';
import type { BattleSight } from './sight.ts';
import { Territory } from './territory.ts';

export const chanceModel: ChanceModel<BattleSight> = {
  weights: WEIGHTS,
  settled: (sight) => (isOver(sight) ? finalShares(sight.scores)[0] : undefined),
  leads(sight) {
    const territory = new Territory(sight);
    const ground = territory.ground(sight);
    const squares = ground[0] + ground[1] + 2;
    const exits = perSeat((seat) => safeMoves(sight, seat));
    const room = roomAfterRound(sight, territory, exits);
    const apart = Number(areApart(sight, territory));
    return {
      room: squeezed(room / 8),
      closeRoom: squeezed(room / 2),
      roomApart: apart * squeezed(room / 4),
      roomShare: room / squares,
      groundShare: (ground[0] - ground[1]) / squares,
      exits: exits[0].length - exits[1].length,
      corridor: Number(exits[1].length === 1) - Number(exits[0].length === 1),
      trapped: Number(exits[1].length === 0) - Number(exits[0].length === 0),
      loaded: Number(isLoaded(sight, 0)) - Number(isLoaded(sight, 1)),
    };
  },
};

/** Seat 0's lead in squares of room once both tanks have made their best move: halfway between what each can ensure. */
function roomAfterRound(position: Position, territory: Territory, exits: readonly Direction[][]): number {
  if (exits.some(({ length }) => length === 0)) return territory.lead(position, 0) / 2;
  const leads = exits[0].map((first) =>
    exits[1].map((second) => {
      const field = copyField(position);
      resolveRound(
        field,
        perSeat((seat) => ({ move: [first, second][seat], tower: NONE, fire: false })),
      );
      return isOver(field) ? 0 : territory.lead(field, 0) / 2;
    }),
  );
  const least = Math.max(...leads.map((row) => Math.min(...row)));
  const most = Math.min(...exits[1].map((_, reply) => Math.max(...leads.map((row) => row[reply]))));
  return (least + most) / 2;
}

/** Whether the tanks are walled off from each other, so that the one with more room need only use it. */
function areApart(position: Position, territory: Territory): boolean {
  territory.survey(position);
  const { owners } = territory;
  const isEnclosed = (from: Point): boolean =>
    exitsFrom(position, from).every(
      (way) => owners[indexOf(position, neighbour(position, from, way))] === owners[indexOf(position, from)],
    );
  return owners.every((owner, square) => (owner !== 0 && owner !== 1) || isEnclosed(pointAt(position, square)));
}
