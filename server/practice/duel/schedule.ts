import type { Options } from '../../../shared/game/options.ts';
import { Random } from '../../../shared/game/random.ts';
import { opponent, type Pair, perSeat, type Seat } from '../../../shared/game/seats.ts';
import type { MapFile } from '../../../shared/game/setup.ts';
import type { MatchResult } from '../../../shared/replay/result.ts';
import type { Entrant } from '../../bots/entrant.ts';
import type { Fault } from '../../bots/player.ts';
import type { Pool } from '../../match/pool/pool.ts';

/** With its number, this decides everything about a game of a duel. */
export interface DuelPlan {
  readonly game: string;
  readonly entrants: Pair<Entrant>;
  /** Taken in turn, a pair of games on each. */
  readonly maps: readonly MapFile[];
  readonly seed: bigint;
  readonly options?: Options;
  readonly keepsLosses?: boolean;
}

export interface DuelGame {
  readonly number: number;
  /** Where the first bot sat. */
  readonly seat: Seat;
  readonly result: MatchResult;
  /** Of the first and the second bot. */
  readonly faults: Pair<Fault | undefined>;
  /** Only of a game that the first bot lost, when those are kept. */
  readonly replay?: Uint8Array;
}

/** Games 2n and 2n + 1 share map and seed, with the sides exchanged. The first pair has the duel's own seed. */
export async function playDuelGame(
  pool: Pool,
  plan: DuelPlan,
  number: number,
  onStall: (name: string) => void,
): Promise<DuelGame> {
  const pair = Math.floor(number / 2);
  const seat: Seat = number % 2 === 0 ? 0 : 1;
  const seed = pair === 0 ? plan.seed : seedOfPair(plan.seed, pair);
  const task = {
    game: plan.game,
    terms: { map: plan.maps[pair % plan.maps.length], seed, options: plan.options },
    entrants: perSeat((at) => plan.entrants[at === seat ? 0 : 1]),
    replay: plan.keepsLosses ? { ifWinner: opponent(seat) } : undefined,
  };
  const { result, faults, replay } = await pool.run('play', task, (at) => onStall(task.entrants[at].name));
  return { number, seat, result, faults: [faults[seat], faults[opponent(seat)]], replay };
}

function seedOfPair(seed: bigint, pair: number): bigint {
  const random = new Random(seed, pair);
  return (BigInt(random.uint32()) << 32n) | BigInt(random.uint32());
}
