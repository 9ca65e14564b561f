import { type Pair, perSeat, SEATS, type Seat } from '../../../shared/game/seats.ts';
import { isOver } from '../../../shared/games/tanks/battle.ts';
import { type Direction, type Point, samePoint } from '../../../shared/games/tanks/board.ts';
import { headOf } from '../../../shared/games/tanks/missile.ts';
import type { BattleSight } from '../../../shared/games/tanks/sight.ts';
import { Territory } from '../../../shared/games/tanks/territory.ts';

/** One move of a tank, from the square on which it left a mine. */
export interface Stride extends Point {
  readonly seat: Seat;
  readonly direction: Direction;
}

/** What the board does not say: who laid each mine, where missiles came from and where they burst. */
export interface Memory {
  readonly sight: BattleSight;
  readonly strides: readonly Stride[];
  readonly launches: Pair<Point | undefined>;
  readonly craters: readonly Point[];
  /** For each square, the seat that can get there first, or another number. */
  readonly owners: Int8Array;
  /** How many squares each tank could get to first, for each round before the last. */
  readonly ground: readonly Pair<number>[];
}

export function remember(memory: Memory | undefined, sight: BattleSight): Memory {
  if (memory?.sight.turn === sight.turn) return memory;
  const before = memory?.sight.turn === sight.turn - 1 ? memory.sight.tanks : sight.tanks;
  const strides = SEATS.filter((seat) => !samePoint(before[seat], sight.tanks[seat])).map(
    (seat): Stride => ({ x: before[seat].x, y: before[seat].y, seat, direction: sight.tanks[seat].move }),
  );
  const territory = new Territory(sight);
  const ground = territory.ground(sight);
  return {
    sight,
    strides: [...(memory?.strides ?? []), ...strides],
    launches: perSeat((seat) => (sight.tanks[seat].fired ? sight.tanks[seat] : memory?.launches[seat])),
    craters: [...(memory?.craters ?? []), ...sight.missiles.filter(({ inFlames }) => inFlames).map(headOf)],
    owners: territory.owners,
    ground: memory && isOver(sight) ? memory.ground : [...(memory?.ground ?? []), ground],
  };
}
