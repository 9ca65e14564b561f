import { inSeatOrder } from '../../../shared/formats/series.ts';
import type { Options } from '../../../shared/game/options.ts';
import { Random } from '../../../shared/game/random.ts';
import { seatNumbers } from '../../../shared/game/seats.ts';
import type { MapFile } from '../../../shared/game/setup.ts';
import type { MatchResult } from '../../../shared/replay/result.ts';
import type { Entrant } from '../../bots/entrant.ts';
import type { Fault } from '../../bots/player.ts';
import type { Pool } from '../../match/pool/pool.ts';

/** With its number, this decides everything about a game of a duel. */
export interface DuelPlan {
  readonly game: string;
  readonly entrants: readonly Entrant[];
  /** Taken in turn, a set of games on each. */
  readonly maps: readonly MapFile[];
  readonly seed: bigint;
  readonly options?: Options;
  readonly keepsLosses?: boolean;
}

export interface DuelGame {
  readonly number: number;
  /** Where each bot sat. */
  readonly seats: readonly number[];
  readonly result: MatchResult;
  /** By bot. */
  readonly faults: readonly (Fault | undefined)[];
  /** Only of a game that the first bot lost, when those are kept. */
  readonly replay?: Uint8Array;
}

/**
 * A set is as many games as there are bots. Its games share map and seed, and each bot has each seat once. Who follows
 * whom is drawn afresh for each set. The first set has the duel's own seed, and the bots in the order given.
 */
export async function playDuelGame(
  pool: Pool,
  plan: DuelPlan,
  number: number,
  onStall: (name: string) => void,
): Promise<DuelGame> {
  const count = plan.entrants.length;
  const set = Math.floor(number / count);
  const seed = set === 0 ? plan.seed : seedOfSet(plan.seed, set);
  const others = seatNumbers(count).slice(1);
  const seated = inSeatOrder(number % count, [0, ...(set === 0 ? others : new Random(seed).shuffled(others))]);
  const seats = plan.entrants.map((_, bot) => seated.indexOf(bot));
  const task = {
    game: plan.game,
    terms: { map: plan.maps[set % plan.maps.length], seed, seats: count, options: plan.options },
    entrants: seated.map((bot) => plan.entrants[bot]),
    replay: plan.keepsLosses ? { ifLoser: seats[0] } : undefined,
  };
  const { result, faults, replay } = await pool.run('play', task, (at) => onStall(task.entrants[at].name));
  return { number, seats, result, faults: seats.map((seat) => faults[seat]), replay };
}

function seedOfSet(seed: bigint, set: number): bigint {
  const random = new Random(seed, set);
  return (BigInt(random.uint32()) << 32n) | BigInt(random.uint32());
}
