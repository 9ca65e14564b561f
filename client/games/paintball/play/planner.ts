import type { Seat } from '../../../../shared/game/seats.ts';
import { onField, type Point, SIZE, samePoint } from '../../../../shared/games/paintball/board.ts';
import { teamIn } from '../../../../shared/games/paintball/bots/memory.ts';
import { pathBetween } from '../../../../shared/games/paintball/bots/paths.ts';
import { type Child, childAt, lineOf, MAX_BALLS } from '../../../../shared/games/paintball/child.ts';
import type { Command, Move } from '../../../../shared/games/paintball/commands.ts';
import type { Field } from '../../../../shared/games/paintball/field.ts';
import { nameOf } from '../../../../shared/games/paintball/narration.ts';
import { clamp } from '../../../viewer/motion.ts';
import type { FieldSnapshot } from '../memory.ts';
import {
  commandOf,
  type Droppable,
  droppablesOf,
  isStanding,
  type Order,
  obviousIntent,
  orderFor,
  type Tool,
} from './orders.ts';
import type { Terrain } from './route.ts';
import { type Commands, moveOf, simulate } from './simulation.ts';

/** The orders as they would be if the cursor's cell were chosen, and what would come of them. */
export interface Preview {
  readonly orders: ReadonlyMap<number, Order>;
  readonly outcome: Field;
}

/** What was wanted of each child in a turn, as JSON. */
export interface KeptPlan {
  readonly turn: number;
  readonly orders: readonly (readonly [id: number, order: Order])[];
}

/** What a person is planning for one seat. It knows nothing of the page or the scene. */
export class Planner {
  readonly orders = new Map<number, Order>();
  /** The chosen command, while it waits for a cell. */
  tool: Tool | undefined;
  /** The cell under the mouse or the keyboard's cursor. */
  cursor: Point | undefined;
  /** Whether the keyboard put the cursor there, so that Enter chooses that cell. */
  steering = false;
  /** A rapid launcher's first target, while it waits for its second. */
  firstTarget: Point | undefined;
  /** How many balls to drop or to pick up. */
  readonly counts = { drop: 10, pickup: MAX_BALLS };
  /** Why the latest intent was refused. */
  refusal: string | undefined;
  private line = 0;
  private wantedItem: Droppable = 'balls';
  private previewed: Preview | undefined;

  constructor(
    readonly seat: Seat,
    public snapshot: FieldSnapshot,
    private readonly onChange: () => void,
  ) {}

  /** In the order in which the seat gives its commands. */
  get team(): Readonly<Child>[] {
    return teamIn(this.snapshot.sight, this.seat);
  }

  get child(): Readonly<Child> {
    return this.team[this.line];
  }

  get item(): Droppable {
    const held = droppablesOf(this.child);
    return held.includes(this.wantedItem) ? this.wantedItem : (held[0] ?? 'balls');
  }

  get move(): Move {
    return moveOf(this.seat, commandsOf(this.orders));
  }

  get preview(): Preview {
    if (this.previewed) return this.previewed;
    const orders = new Map(this.orders);
    const order = this.cursor && !this.teamMateAt(this.cursor) && this.orderTo(this.child, this.intentAt(this.cursor));
    if (typeof order === 'object') orders.set(this.child.id, order);
    this.previewed = { orders, outcome: simulate(this.snapshot, this.seat, commandsOf(orders)) };
    return this.previewed;
  }

  isFor({ sight }: FieldSnapshot): boolean {
    return sight.turn === this.snapshot.sight.turn && sight.turn < sight.turns;
  }

  /** Starts on a new turn: standing orders are routed afresh, and the others are done with. */
  advanceTo(snapshot: FieldSnapshot): void {
    const standing = new Map([...this.orders].filter(([, order]) => isStanding(order)));
    this.snapshot = snapshot;
    this.tool = undefined;
    this.orders.clear();
    for (const child of this.team) {
      const intent = standing.get(child.id)?.intent;
      const order = intent && this.orderTo(child, intent);
      if (typeof order === 'object') this.orders.set(child.id, order);
    }
    this.select(this.nextFree(0));
  }

  /** Takes up the orders of an earlier page on this seat. */
  restore({ turn, orders }: KeptPlan): void {
    for (const [id, order] of orders) this.orders.set(id, order);
    if (turn === this.snapshot.sight.turn) this.select(this.nextFree(0));
    else this.advanceTo(this.snapshot);
  }

  select(line: number): void {
    this.line = line;
    this.cancel();
  }

  /** Puts away the tool and the cursor. */
  cancel(): void {
    this.tool = this.cursor = this.firstTarget = this.refusal = undefined;
    this.steering = false;
    this.changed();
  }

  /** Takes up a tool, or puts it away if it is in hand. */
  use(tool: Tool): void {
    this.tool = this.tool === tool ? undefined : tool;
    this.firstTarget = this.refusal = undefined;
    this.changed();
  }

  setItem(item: Droppable): void {
    this.wantedItem = item;
    this.changed();
  }

  setCount(count: number): void {
    if (this.tool !== 'drop' && this.tool !== 'pickup') return;
    this.counts[this.tool] = clamp(Math.round(count), 1, MAX_BALLS);
    this.changed();
  }

  hover(cell: Point | undefined): void {
    if (cell && this.cursor ? samePoint(cell, this.cursor) : cell === this.cursor) return;
    this.cursor = cell;
    this.steering = false;
    this.changed();
  }

  /** Moves the keyboard's cursor, which starts on the selected child. */
  steer(right: number, up: number): void {
    const { x, y } = this.steering && this.cursor ? this.cursor : (this.firstTarget ?? this.child);
    this.cursor = { x: clamp(x + right, 0, SIZE - 1), y: clamp(y + up, 0, SIZE - 1) };
    this.steering = true;
    this.changed();
  }

  choose(cell: Point): void {
    const teamMate = this.teamMateAt(cell);
    if (teamMate) this.select(lineOf(this.seat, teamMate.id));
    else if (this.tool || onField(cell)) this.give(this.intentAt(cell));
  }

  /** Gives the selected child an order, and goes on to the next child that has none. */
  give(intent: Command): void {
    const { child } = this;
    const order = this.orderTo(child, intent);
    if (typeof order === 'string') {
      this.refusal = `${nameOf(child.id)} ${order}.`;
      this.changed();
      return;
    }
    this.orders.set(child.id, order);
    if (this.tool === 'launch' && intent.verb === 'launch' && child.launcher === 'rapid' && !this.firstTarget) {
      this.firstTarget = intent.target;
      this.changed();
    } else this.select(this.nextFree(this.line));
  }

  /** Routes keep clear of other children. The Move tool does not, so that children can follow and swap. */
  terrainOf(child: Readonly<Child>): Terrain {
    const others = this.snapshot.sight.children.filter(({ id }) => id !== child.id);
    const paths = others.flatMap((other) => pathBetween(other, this.orders.get(other.id)?.route[0] ?? other));
    return { cells: this.snapshot.memory.cells, crowd: this.tool === 'move' ? [] : [...others, ...paths] };
  }

  private orderTo(child: Readonly<Child>, intent: Command): Order | string {
    return orderFor(this.snapshot, this.terrainOf(child), child, intent);
  }

  intentAt(target: Point): Command {
    const { tool, counts, item, firstTarget } = this;
    if (!tool) return onField(target) ? obviousIntent(this.snapshot, this.child, target) : { verb: 'move', target };
    if (tool === 'drop') return { verb: tool, target, item: item === 'balls' ? counts.drop : item };
    if (tool === 'pickup' && counts.pickup < MAX_BALLS) return { verb: tool, target, count: counts.pickup };
    if (tool === 'launch' && firstTarget) return { verb: tool, target: firstTarget, last: target };
    return { verb: tool, target };
  }

  /** A tap on a team-mate selects it, unless a tool is in hand. */
  private teamMateAt(cell: Point): Readonly<Child> | undefined {
    return this.tool ? undefined : childAt(this.team, cell);
  }

  /** The first line from `start` round whose child has no order, or the selected one if all have. */
  private nextFree(start: number): number {
    const { team } = this;
    const lines = team.map((_, offset) => (start + offset) % team.length);
    return lines.find((line) => !this.orders.has(team[line].id)) ?? this.line;
  }

  private changed(): void {
    this.previewed = undefined;
    this.onChange();
  }
}

function commandsOf(orders: ReadonlyMap<number, Order>): Commands {
  return new Map([...orders].map(([id, order]) => [id, commandOf(order)]));
}
