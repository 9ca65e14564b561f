import { createHash } from 'node:crypto';
import { setImmediate as nextPass } from 'node:timers/promises';
import type { Pairing, SeriesResult } from '../../shared/formats/format.ts';
import type { Game } from '../../shared/game.ts';
import type { Options } from '../../shared/options.ts';
import { Random } from '../../shared/random.ts';
import type { Replay } from '../../shared/replay/file.ts';
import { leader, opponent, type Pair, perSeat, SEATS, type Seat } from '../../shared/seats.ts';
import type { MapFile } from '../../shared/setup.ts';
import { runMatch } from '../match/loop.ts';
import type { Fault } from '../match/player.ts';
import { type Entrant, seatEntrant } from '../seats/entrant.ts';

/** A level knockout series goes on for up to this many more maps. */
const TIE_BREAK_MAPS = 3;

export interface SeriesPlan {
  readonly game: Game;
  readonly entrants: readonly Entrant[];
  readonly maps: readonly MapFile[];
  readonly mapsInSeries: number;
  readonly seed: bigint;
  readonly options?: Options;
  readonly signal: AbortSignal;
  onFault(name: string, fault: Fault): void;
  onStall(name: string): void;
  /** If given, each game is recorded. Games count from 1 in each series. */
  onReplay?(pairing: Pairing, game: number, replay: Replay): void;
}

/**
 * Plays each of a series' maps from both sides. Its games depend on the tournament's seed and the
 * pairing alone. If it needs a winner and stays level, the larger total score wins, then the better seed.
 */
export async function playSeries(plan: SeriesPlan, pairing: Pairing): Promise<SeriesResult> {
  const { game, options, signal, mapsInSeries } = plan;
  const [gamesWon, scores]: Pair<number>[] = [
    [0, 0],
    [0, 0],
  ];
  const maps = new Random(seedOf(plan.seed, pairing.key)).shuffled(plan.maps);
  const needsMore = (played: number): boolean =>
    played < mapsInSeries || (pairing.decisive && leader(gamesWon) === null && played < mapsInSeries + TIE_BREAK_MAPS);
  let kept: Pair<string> | undefined;

  for (let played = 0; needsMore(played); played++) {
    const seed = seedOf(plan.seed, `${pairing.key} ${played}`);
    for (const first of SEATS) {
      // Turns a seat into the pairing's side that sits there, and the reverse.
      const sideAt = (seat: Seat): Seat => (first === 0 ? seat : opponent(seat));
      const rearranged = (pair?: Pair<string>): Pair<string> | undefined =>
        pair && perSeat((seat) => pair[sideAt(seat)]);
      const players = perSeat((seat) =>
        seatEntrant(plan.entrants[pairing.entrants[sideAt(seat)]], { game, seat, seed }),
      );
      await nextPass();
      const { result, replay, memories } = await runMatch({
        game,
        terms: { map: maps[played % maps.length], seed, options, memories: rearranged(kept) },
        players,
        signal,
        record: plan.onReplay !== undefined,
        onFault: (seat, fault) => plan.onFault(players[seat].name, fault),
        onStall: (seat) => plan.onStall(players[seat].name),
      });
      kept = rearranged(memories);
      if (result.winner !== null) gamesWon[sideAt(result.winner)]++;
      for (const seat of SEATS) scores[sideAt(seat)] += result.seats[seat].score;
      if (replay) plan.onReplay?.(pairing, 2 * played + first + 1, replay);
    }
  }
  const tieBreak = pairing.decisive ? (leader(scores) ?? leader(pairing.entrants.map((entrant) => -entrant))) : null;
  return { winner: leader(gamesWon) ?? tieBreak, gamesWon };
}

function seedOf(seed: bigint, purpose: string): bigint {
  return createHash('sha256').update(`${seed} ${purpose}`).digest().readBigUInt64LE();
}
