import type { Pilot } from '../../game/contract.ts';
import { opponent, type Seat } from '../../game/seats.ts';
import { type Direction, FIELD_REACH, NOWHERE, type Place, xOf, yOf } from './board.ts';
import { draftMove } from './bots/draft.ts';
import { Memory } from './bots/memory.ts';
import { explore, routeTo } from './bots/routes.ts';
import { Tactics } from './bots/tactics.ts';
import { isWall } from './cell.ts';
import { firstTask, nextTask, type Order, readOrder, type Task } from './orders.ts';
import type { PacGhost } from './parts.ts';
import { hindrance, isPac, type Piece, type Position, pacsOf, slotOf, TEAM_SIZE } from './piece.ts';

interface Standing {
  task: Task;
  /** The way a steered piece has been going. It keeps to that until the new way opens. */
  heading?: Direction;
  bombsWhenUseful: boolean;
  bombsNow: boolean;
}

/** Turns a person's standing orders into moves. It knows only what their side has seen. */
export function createPilot(seat: Seat): Pilot<PacGhost> {
  const memory = new Memory(seat);
  const standing = Array.from(
    { length: TEAM_SIZE },
    (_, slot): Standing => ({ task: firstTask(slot), bombsWhenUseful: true, bombsNow: false }),
  );

  function accept(order: Order): void {
    const orders = standing[order.slot];
    if (order.verb !== 'bomb') orders.task = order;
    else if (order.when === 'now') orders.bombsNow = true;
    else Object.assign(orders, { bombsWhenUseful: order.when === 'useful', bombsNow: false });
  }

  function step(piece: Readonly<Piece>, position: Position, tactics: Tactics): Direction | undefined {
    const orders = standing[slotOf(piece.id)];
    const { task, bombsWhenUseful } = orders;
    if (task.verb !== 'steer') orders.heading = undefined;
    switch (task.verb) {
      case 'hold':
        return undefined;
      case 'graze':
        return tactics.graze(piece, position);
      case 'steer':
        if (!hindrance(position, piece, task.direction)) orders.heading = task.direction;
        return orders.heading;
      case 'hunt': {
        const rivals = pacsOf(position.pieces, opponent(seat)).map(({ place }) => place);
        const prey = task.prey === 0 ? rivals : [rivals[task.prey - 1]];
        return tactics.approach(piece, position, prey, FIELD_REACH - 1, bombsWhenUseful);
      }
      case 'go': {
        const digs = !isPac(piece.id) && bombsWhenUseful;
        return tactics.approach(piece, position, [task.place], 0, digs) ?? drawNear(piece, position, task.place);
      }
    }
  }

  /** Towards the nearest cell that can be reached, when the goal itself cannot. */
  function drawNear(piece: Readonly<Piece>, position: Position, goal: Place): Direction | undefined {
    let [nearest, shortest] = [NOWHERE, Number.POSITIVE_INFINITY];
    const visit = (place: Place): boolean => {
      const distance = Math.abs(xOf(place) - xOf(goal)) + Math.abs(yOf(place) - yOf(goal));
      if (distance < shortest && !isWall(memory.ground[place])) [nearest, shortest] = [place, distance];
      return false;
    };
    explore(memory, position, piece, { visit });
    return routeTo(nearest).first;
  }

  function bomb(ghost: Readonly<Piece>, position: Position, tactics: Tactics): boolean {
    const orders = standing[slotOf(ghost.id)];
    const { bombsNow, bombsWhenUseful } = orders;
    orders.bombsNow = false;
    return bombsNow || (bombsWhenUseful && tactics.bombIsUseful(ghost, position));
  }

  return {
    /** One order a line. If any line is wrong, none of them counts. */
    order(text) {
      for (const order of text.trim().split('\n').map(readOrder)) accept(order);
    },
    move(sight) {
      memory.observe(sight);
      standing.forEach((orders, slot) => {
        orders.task = nextTask(orders.task, sight.pieces[seat * TEAM_SIZE + slot], sight.cells);
      });
      const tactics = new Tactics(memory);
      return draftMove(sight, seat, {
        step: (piece, position) => step(piece, position, tactics),
        bomb: (ghost, position) => bomb(ghost, position, tactics),
      });
    },
  };
}
