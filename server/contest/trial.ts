import { STAND_IN } from '../../shared/formats/seating.ts';
import { Random } from '../../shared/game/random.ts';
import { keyOf, seatCount } from '../../shared/game/setup.ts';
import { type Entrant, withScratch } from '../bots/entrant.ts';
import { freshSeed } from '../games/maps.ts';
import type { Pool } from '../match/pool/pool.ts';
import type { TrialReport } from '../match/pool/trial-task.ts';
import type { Database } from '../store/database.ts';
import { findContest } from './contest.ts';
import { loadMap } from './maps.ts';
import { practiceTerms } from './series/scrimmages.ts';

/**
 * Plays an upload's first turns against the stand-in, as a scrimmage would be played. Its log goes to the team, so the
 * map and the seed are never a stage's secret ones. There is no report if there is no program to try.
 */
export async function tryOut(db: Database, pool: Pool, id: string, built: Entrant): Promise<TrialReport | undefined> {
  if (built.kind !== 'program') return undefined;
  const contest = await findContest(db, id);
  const { options, maps } = await practiceTerms({ db, contest });
  const bot = contest.definition.stages.some(({ readOnly }) => readOnly) ? built : withScratch(built);
  const seats = seatCount(contest.game);
  const entrants = [bot, ...Array.from({ length: seats - 1 }, () => STAND_IN)];
  const map = await loadMap(db, contest, new Random(freshSeed()).pick(maps));
  const play = (): Promise<TrialReport> =>
    pool.run('trial', { game: keyOf(contest.game), terms: { map, seed: freshSeed(), options, seats }, entrants });
  const first = await play();
  return first.wasSlow ? play() : first;
}
