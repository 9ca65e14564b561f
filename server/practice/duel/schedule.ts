import type { Options } from '../../../shared/game/options.ts';
import { Random } from '../../../shared/game/random.ts';
import { opponent, type Pair, perSeat, type Seat } from '../../../shared/game/seats.ts';
import type { MapFile } from '../../../shared/game/setup.ts';
import { findGame } from '../../../shared/games/index.ts';
import { writeReplay } from '../../../shared/replay/file.ts';
import type { MatchResult } from '../../../shared/replay/result.ts';
import type { Entrant } from '../../bots/entrant.ts';
import type { Fault } from '../../bots/player.ts';
import { seatEntrant } from '../../match/enter.ts';
import { runMatch } from '../../match/loop.ts';

/** Plain data, from which any process can play any game of a duel by its number. */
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
  plan: DuelPlan,
  number: number,
  signal?: AbortSignal,
  onStall?: (name: string) => void,
): Promise<DuelGame> {
  const game = findGame(plan.game);
  const pair = Math.floor(number / 2);
  const seat: Seat = number % 2 === 0 ? 0 : 1;
  const seed = pair === 0 ? plan.seed : seedOfPair(plan.seed, pair);
  const terms = { map: plan.maps[pair % plan.maps.length], seed, options: plan.options };
  const players = perSeat((at) => seatEntrant(plan.entrants[at === seat ? 0 : 1], { game, seat: at, seed }));

  const { result, seats, replay } = await runMatch({
    game,
    terms,
    players,
    record: plan.keepsLosses,
    signal,
    onStall: (at) => onStall?.(players[at].name),
  });
  const lost = result.winner === opponent(seat);
  return {
    number,
    seat,
    result,
    faults: [seats[seat].fault, seats[opponent(seat)].fault],
    replay: lost && replay ? writeReplay(replay) : undefined,
  };
}

function seedOfPair(seed: bigint, pair: number): bigint {
  const random = new Random(seed, pair);
  return (BigInt(random.uint32()) << 32n) | BigInt(random.uint32());
}
