import { type Pair, SEATS } from '../../../game/seats.ts';
import { type Point, samePoint } from '../board.ts';
import { type Child, lineOf, TEAM_SIZE, teamOf } from '../child.ts';
import { type Command, commandAsSeenBy, type Move } from '../commands.ts';
import { type Incident, noEvents } from '../events.ts';
import type { Field } from '../field.ts';
import { objection } from './legality.ts';

/** A command in the field's frame, with the child that it is for. */
export interface Order<C extends Command = Command> {
  readonly child: Child;
  readonly command: C;
}

export type OrderTo<Verb> = Order<Extract<Command, { verb: Verb }>>;

/** What the phases of one round work on. */
export interface Round {
  readonly field: Field;
  readonly orders: readonly Order[];
  readonly painted: Pair<boolean>;
  /** One entry for each hit that was not defended. */
  readonly hits: Child[];
}

export function openRound(field: Field, moves: Pair<Move | null>): Round {
  field.events = noEvents();
  const orders: Order[] = [];
  for (const seat of SEATS) {
    moves[seat]?.slice(0, TEAM_SIZE).forEach((command, line) => {
      if (command.verb === 'idle') return;
      orders.push({ child: field.children[lineOf(seat, line)], command: commandAsSeenBy(seat, command) });
    });
  }
  return { field, orders, painted: [false, false], hits: [] };
}

/** The orders with this verb that are legal now. The others are cancelled. */
export function legalOrders<Verb extends Command['verb']>(round: Round, verb: Verb): OrderTo<Verb>[] {
  return round.orders.filter((order): order is OrderTo<Verb> => {
    if (order.command.verb !== verb) return false;
    const reason = objection(round.field, order.child, order.command);
    if (reason !== undefined) cancel(round, order.child, reason);
    return reason === undefined;
  });
}

/** Cancels all the orders that name the same cell as another, and gives the rest. */
export function uncontested<O extends OrderTo<'drop' | 'pickup' | 'plant'>>(round: Round, orders: O[]): O[] {
  return orders.filter((order) => {
    const contested = orders.some((other) => other !== order && samePoint(other.command.target, order.command.target));
    if (contested) cancel(round, order.child, 'reached for the same cell as another child');
    return !contested;
  });
}

export function report(round: Round, kind: Incident['kind'], child: Child, { x, y }: Point, percent = 0): void {
  round.field.events.incidents.push({ kind, child: child.id, x, y, percent });
}

function cancel({ field }: Round, child: Child, reason: string): void {
  field.events.alerts.push({ child: child.id, reason });
  field.alertCounts[teamOf(child.id)]++;
}
