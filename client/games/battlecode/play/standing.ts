import { InputError } from '../../../../shared/base/errors.ts';
import type { Seat } from '../../../../shared/game/seats.ts';
import { type Order, readOrder, type Task, type Work } from '../../../../shared/games/battlecode/pilot/orders.ts';
import type { BattleSight, RobotView } from '../../../../shared/games/battlecode/sight.ts';
import type { Point } from '../../../viewer/art.ts';

/** The orders in force, as the pilot tells them in the robots' indicator strings. */
export interface Standing {
  readonly soldiers: readonly RobotView[];
  /** By soldier. One that follows the rally point has none. */
  readonly tasks: ReadonlyMap<number, Task>;
  readonly work: Work;
  readonly rally: Point | undefined;
  /** Why some robot cannot do as it was told. */
  readonly hindrance: string | undefined;
}

export function standingOf({ robots, reports }: BattleSight, seat: Seat): Standing {
  const tasks = new Map<number, Task>();
  let work: Work = { verb: 'spawn' };
  let rally: Point | undefined;
  for (const { id, first, third } of reports) {
    for (const order of [orderIn(first), orderIn(third)]) {
      if (order?.verb === 'rally') rally = order;
      else if (order && 'soldiers' in order) tasks.set(id, order);
      else if (order) work = order;
    }
  }
  const soldiers = robots.filter(({ team, type }) => team === seat && type === 'SOLDIER');
  return { soldiers, tasks, work, rally, hindrance: reports.find(({ second }) => second)?.second };
}

/** A bot that has held the seat may have left any words there. */
function orderIn(text: string): Order | undefined {
  try {
    return text ? readOrder(text) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
