import type { Pairing, SeriesResult } from '../../../shared/formats/format.ts';
import { STAND_IN } from '../../../shared/formats/seating.ts';
import {
  exchanged,
  inSeatOrder,
  nextFixture,
  type PlayedGame,
  type SeriesRules,
  seriesResult,
} from '../../../shared/formats/series.ts';
import type { Options } from '../../../shared/game/options.ts';
import { Random } from '../../../shared/game/random.ts';
import type { Pair } from '../../../shared/game/seats.ts';
import type { MapFile } from '../../../shared/game/setup.ts';
import { seedOf } from '../../base/secret.ts';
import type { Entrant } from '../../bots/entrant.ts';
import type { Fault } from '../../bots/player.ts';
import type { PlayTask } from '../../match/pool/match-tasks.ts';
import type { Pool } from '../../match/pool/pool.ts';

export interface SeriesPlan {
  readonly game: string;
  readonly entrants: readonly Entrant[];
  readonly maps: readonly MapFile[];
  readonly mapsInSeries: number;
  /** The fewest that the game can have. Stand-ins make up the number. */
  readonly fewestSeats: number;
  readonly seed: bigint;
  readonly options?: Options;
  onFault(name: string, fault: Fault): void;
  onStall(name: string): void;
  /** If given, each game is recorded. Games count from 1 in each series. */
  onReplay?(pairing: Pairing, game: number, replay: Uint8Array): void;
}

/**
 * Plays each of a series' maps from every seat. Its games depend on the tournament's seed and the pairing alone, or on
 * the round for a bot that plays alone. If it needs a winner and stays level, the larger total score wins, then the better seed.
 */
export async function playSeries(pool: Pool, plan: SeriesPlan, pairing: Pairing): Promise<SeriesResult> {
  const { game, options } = plan;
  const favourite = pairing.entrants[0] < pairing.entrants[1] ? 0 : 1;
  const sides = pairing.entrants.length;
  const key = sides === 1 ? `alone ${pairing.round}` : pairing.key;
  const shape = { maps: plan.mapsInSeries };
  const rules: SeriesRules = { shape, sides, decisive: pairing.decisive, opener: 0, favourite, scoreDecides: true };
  const maps = new Random(seedOf(plan.seed, key)).shuffled(plan.maps);
  const games: PlayedGame[] = [];
  let kept: Pair<string> | undefined;

  for (let fixture = nextFixture(rules, games); fixture; fixture = nextFixture(rules, games)) {
    const { number, board, first } = fixture;
    const seed = seedOf(plan.seed, `${key} ${board}`);
    const entrants = inSeatOrder(first, pairing.entrants).map((entrant) => plan.entrants[entrant]);
    while (entrants.length < plan.fewestSeats) entrants.push(STAND_IN);
    const map = maps[board % maps.length];
    const terms = { map, seed, options, seats: entrants.length, memories: kept && exchanged(first, kept) };
    const task: PlayTask = { game, terms, entrants, replay: plan.onReplay && 'always' };
    const { result, faults, replay, memories } = await pool.run('play', task, (seat) =>
      plan.onStall(entrants[seat].name),
    );
    for (const [seat, fault] of faults.entries()) if (fault) plan.onFault(entrants[seat].name, fault);
    kept = memories && exchanged(first, memories);
    games.push({ first, result });
    if (replay) plan.onReplay?.(pairing, number + 1, replay);
  }
  return seriesResult(rules, games);
}
