import { useLayoutEffect, useState } from 'preact/hooks';
import { firstTask, nextTask, type Order, type Task, writeOrder } from '../../../shared/games/pacghost/orders.ts';
import { isPac, teamOf } from '../../../shared/games/pacghost/piece.ts';
import type { MazeSight } from '../../../shared/games/pacghost/sight.ts';
import type { ControlsProps } from '../../viewer/game-ui.ts';
import { useEarlierOrders, useKeptOrders } from '../../viewer/kept-orders.ts';
import type { Memory } from './memory.ts';
import type { MazeScene } from './scene.ts';

export type MazeControlsProps = ControlsProps<MazeSight, Memory, MazeScene>;

export const SLOTS = [0, 1, 2, 3, 4] as const;

/** By slot. */
export interface Command {
  readonly tasks: readonly Task[];
  readonly bombsWhenUseful: readonly boolean[];
  give(...orders: Order[]): void;
}

/** The page's copy of the standing orders. The pilot sends nothing back, so this follows the same rules as it does. */
export function useCommand({ snapshot, seat, open, send }: MazeControlsProps): Command {
  const kept = useEarlierOrders<Omit<Command, 'give'>>();
  const [tasks, setTasks] = useState(kept?.tasks ?? SLOTS.map(firstTask));
  const [bombsWhenUseful, setBombsWhenUseful] = useState(kept?.bombsWhenUseful ?? SLOTS.map((slot) => !isPac(slot)));
  useKeptOrders({ tasks, bombsWhenUseful });
  const sendAll = (orders: readonly Order[]): void => {
    if (open) send(orders.map(writeOrder).join('\n'));
  };

  useLayoutEffect(() => {
    const own = teamOf(snapshot.sight.pieces, seat);
    setTasks((earlier) => earlier.map((task, slot) => nextTask(task, own[slot], snapshot.sight.cells)));
  }, [snapshot]);

  // Orders given before the start, or by an earlier page on this seat, would leave the two copies apart.
  useLayoutEffect(() => {
    const ghosts = SLOTS.filter((slot) => !isPac(slot));
    sendAll([
      ...tasks.map((task, slot): Order => ({ ...task, slot })),
      ...ghosts.map((slot): Order => ({ slot, verb: 'bomb', when: bombsWhenUseful[slot] ? 'useful' : 'never' })),
    ]);
  }, [open]);

  function give(...orders: Order[]): void {
    sendAll(orders);
    for (const order of orders) {
      if (order.verb !== 'bomb') setTasks((earlier) => earlier.with(order.slot, order));
      else if (order.when !== 'now') setBombsWhenUseful((earlier) => earlier.with(order.slot, order.when === 'useful'));
    }
  }

  return { tasks, bombsWhenUseful, give };
}
