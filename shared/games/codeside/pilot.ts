import { InputError } from '../../base/errors.ts';
import { quote } from '../../base/text.ts';
import type { Pilot } from '../../game/contract.ts';
import { Random } from '../../game/random.ts';
import type { Seat } from '../../game/seats.ts';
import { Squad } from './bots/strong/index.ts';
import { type Action, actionFor, notation } from './move.ts';
import type { CodeSide } from './parts.ts';
import type { Sight } from './sight.ts';

/** No order waits longer than this many ticks, and no more orders than this wait. */
export const LONGEST_LEAD = 60;

/**
 * What a person's unit does from `tick` on. A browser dates its orders a little ahead, so that they
 * take effect on the very tick on which it has already shown them.
 */
export interface Order {
  readonly tick: number;
  readonly action: Action;
}

export function writeOrder({ tick, action }: Order): string {
  return `${tick} ${notation.write([action])}`;
}

function readOrder(text: string): Order {
  const [, tick, action] = /^(\d{1,9}) ([^;]+)$/.exec(text.trim()) ?? [];
  if (action === undefined) {
    throw new InputError(`${quote(text)} is not an order: write a tick and one action, as in "120 3 -10 4.5 0 js"`);
  }
  return { tick: Number(tick), action: notation.read(action)[0] };
}

/** The unit that a person steers: the one they chose while it lives, or else their first. */
export function steeredUnit({ units }: Sight, seat: Seat, chosen: number): Sight['units'][number] | undefined {
  const own = units.filter((unit) => unit.seat === seat);
  return own.find(({ id }) => id === chosen) ?? own[0];
}

/**
 * Walking, jumping, aiming and shooting stand until the next order; reloading, swapping and planting
 * happen once. The strong bot plays the units that the person is not steering.
 */
export function createPilot(seat: Seat): Pilot<CodeSide> {
  const squad = new Squad(new Random(0n));
  const waiting: Order[] = [];
  let standing = actionFor(0);
  let turn = 0;
  return {
    order(text: string): void {
      const { tick, action } = readOrder(text);
      if (waiting.push({ tick: Math.min(tick, turn + LONGEST_LEAD), action }) > LONGEST_LEAD) waiting.shift();
    },
    move(sight) {
      turn = sight.turn;
      const due = waiting.splice(0, waiting.findLastIndex(({ tick }) => tick <= turn) + 1).map(({ action }) => action);
      standing = due.at(-1) ?? standing;
      // Late orders come in a bunch, and a press that was let go within it must still count.
      const pressed = (flag: keyof Action): boolean => due.some((action) => action[flag]);
      const steered = steeredUnit(sight, seat, standing.unit);
      const action = actionFor(steered?.id ?? 0, {
        ...standing,
        jump: standing.jump || pressed('jump'),
        shoot: standing.shoot || pressed('shoot'),
        reload: pressed('reload'),
        swapWeapon: pressed('swapWeapon'),
        plantMine: pressed('plantMine'),
      });
      const own = sight.units.filter((unit) => unit.seat === seat);
      return own.map((unit) => (unit === steered ? action : squad.act(sight, unit)));
    },
  };
}
