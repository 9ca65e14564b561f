import type { Seat } from '../../../../shared/game/seats.ts';
import { chooseTarget } from '../../../../shared/games/codeside/bots/strong/aim.ts';
import { centreOf } from '../../../../shared/games/codeside/bots/strong/rays.ts';
import { type Action, actionFor, notation } from '../../../../shared/games/codeside/move.ts';
import { LONGEST_LEAD, type Order, steeredUnit, writeOrder } from '../../../../shared/games/codeside/pilot.ts';
import type { Sight } from '../../../../shared/games/codeside/sight.ts';
import type { Unit } from '../../../../shared/games/codeside/things.ts';
import type { Point } from '../../../viewer/art.ts';
import { clamp } from '../../../viewer/motion.ts';
import { forecast } from './forecast.ts';
import { InputState } from './input.ts';

/** The view trails the latest sight by a tick or two, and an order should arrive with one to spare. */
const SLACK_TICKS = 3;
/** When the lag changes, the person's own clock runs at most this much fast or slow until it fits again. */
const DRIFT = 0.2;
/** The share of a wrong forecast's error that still shows a tick later. */
const ERROR_KEPT = 0.8;

/**
 * Turns what a person presses into dated orders, at most one a tick. Their unit is shown a round
 * trip ahead of the rest, on the tick at which an order given now will reach the server.
 */
export class Driver {
  readonly input = new InputState(() => this.order());
  /** The round trip to the server, in ticks. */
  lag = 0;
  /** Where the person points, in the game's coordinates. Without it the weapon follows the nearest enemy. */
  pointer: (() => Point) | undefined;
  private chosen = 0;
  private orders: Order[] = [];
  private lead = SLACK_TICKS;
  private shown: { time: number; unit: Readonly<Unit>; error: Point } | undefined;

  constructor(
    private readonly seat: Seat,
    private sight: Sight,
    private readonly send: (text: string) => void,
  ) {}

  get unit(): Readonly<Unit> | undefined {
    return steeredUnit(this.sight, this.seat, this.chosen);
  }

  see(sight: Sight): void {
    this.sight = sight;
    const inForce = this.orders.findLastIndex(({ tick }) => tick <= sight.turn);
    this.orders = this.orders.slice(Math.max(0, inForce));
    this.order();
  }

  /** After a lost link, the server may have missed the order in force. */
  repeat(): void {
    this.orders = [];
    this.order();
  }

  switchUnit(): void {
    const own = this.sight.units.filter(({ seat }) => seat === this.seat);
    this.chosen = own[(own.findIndex(({ id }) => id === this.unit?.id) + 1) % own.length]?.id ?? 0;
    this.order();
  }

  /** The person's unit as it should look while the rest of the game is shown at `time`. */
  show(time: number): Readonly<Unit> | undefined {
    const { unit, sight, orders } = this;
    if (!unit) return undefined;
    const last = this.shown?.unit.id === unit.id ? this.shown : undefined;
    const elapsed = Math.max(0, last ? time + this.lead - last.time : 0);
    const wanted = Math.min(this.lag + SLACK_TICKS, LONGEST_LEAD / 2);
    this.lead += clamp(wanted - this.lead, -DRIFT * elapsed, DRIFT * elapsed);

    const ahead = forecast(sight, unit, orders, time + this.lead);
    const revised = last && last.time >= sight.turn ? forecast(sight, unit, orders, last.time) : undefined;
    const errorIn = (axis: keyof Point): number =>
      last && revised ? (last.error[axis] + last.unit[axis] - revised[axis]) * ERROR_KEPT ** elapsed : 0;
    const error = { x: errorIn('x'), y: errorIn('y') };
    this.shown = { time: time + this.lead, unit: ahead, error };
    this.order();

    const aim = this.aim(ahead);
    return { ...ahead, x: ahead.x + error.x, y: ahead.y + error.y, hasAimed: true, angle: Math.atan2(aim.y, aim.x) };
  }

  target(unit: Readonly<Unit>): Point | undefined {
    if (this.pointer) return this.pointer();
    const enemy = chooseTarget(this.sight, unit);
    return enemy && centreOf(this.sight, enemy);
  }

  /** A unit vector, rounded so that a still hand sends nothing. */
  private aim(unit: Readonly<Unit>): Point {
    const centre = centreOf(this.sight, unit);
    const target = this.target(unit) ?? centre;
    const angle = Math.round(200 * Math.atan2(target.y - centre.y, target.x - centre.x)) / 200;
    return { x: Number(Math.cos(angle).toFixed(4)), y: Number(Math.sin(angle).toFixed(4)) };
  }

  private order(): void {
    const { unit, shown } = this;
    const tick = Math.max(this.sight.turn, Math.ceil(shown?.time ?? 0));
    const latest = this.orders.at(-1);
    if (!unit || (latest && latest.tick >= tick)) return;
    const action = this.actionOf(shown?.unit.id === unit.id ? shown.unit : unit);
    const happensOnce = action.reload || action.swapWeapon || action.plantMine;
    if (latest && !happensOnce && notation.write([action]) === notation.write([latest.action])) return;
    this.orders.push({ tick, action });
    this.send(writeOrder({ tick, action }));
  }

  private actionOf(unit: Readonly<Unit>): Action {
    const { active, pressed } = this.input.read();
    const aim = unit.weapon === '' ? { x: 1, y: 0 } : this.aim(unit);
    const direction = Number(active.has('right')) - Number(active.has('left'));
    return actionFor(unit.id, {
      velocity: direction * this.sight.properties.unit_max_horizontal_speed,
      jump: active.has('jump'),
      jumpDown: active.has('drop'),
      aimX: aim.x,
      aimY: aim.y,
      shoot: active.has('fire'),
      reload: pressed.has('reload'),
      swapWeapon: pressed.has('swap'),
      plantMine: pressed.has('plant'),
    });
  }
}
