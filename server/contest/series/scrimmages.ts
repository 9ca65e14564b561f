import { alternatives, quote } from '../../../shared/base/text.ts';
import type { Stage } from '../../../shared/contest/definition.ts';
import type { Person } from '../../../shared/contest/views.ts';
import type { Options } from '../../../shared/game/options.ts';
import { seatRange } from '../../../shared/game/setup.ts';
import { Refusal } from '../../base/refusal.ts';
import { newId } from '../../base/secret.ts';
import type { ContestTransaction, Row } from '../contest.ts';
import { isOpenNow } from '../deadlines.ts';
import { mapPool } from '../maps.ts';
import { isOut, type Team, teamOf, withTags } from '../teams.ts';
import { arrange, nextLadderNumber } from './arrange.ts';
import { Restrictions } from './restrictions.ts';

const MOST_WAITING = 3;

export interface Challenge {
  readonly map?: string;
  readonly ranked?: boolean;
}

export function botOf(team: Row<'teams'>): { id: string; team: string } {
  if (isOut(team)) throw new Refusal(409, `${quote(team.name)} is no longer in the contest`);
  if (team.submission === null)
    throw new Refusal(409, `${quote(team.name)} has no bot yet: it needs a submission that builds first`);
  return { id: team.submission, team: team.id };
}

/** The options of the latest stage that has begun, and the maps that anyone may see. */
export async function practiceTerms(transaction: ContestTransaction): Promise<{ options?: Options; maps: string[] }> {
  const begun = await begunStages(transaction);
  const { options } = begun.at(-1) ?? transaction.contest.definition.stages[0];
  return { options, maps: await mapPool(transaction, undefined, options) };
}

/** A person's seat can be played by a program, so sparring with a rival's bot could foretell as much as a scrimmage. */
export async function checkSparring(
  transaction: ContestTransaction,
  person: Person,
  theirs: Row<'teams'>,
): Promise<void> {
  const mine = await teamOf(transaction.db, transaction.contest.id, person);
  if (!mine || mine.id === theirs.id) return;
  const objection = (await Restrictions.of(transaction)).embargoObjection([mine, theirs]);
  if (objection !== undefined) throw new Refusal(409, objection);
}

/** Arranges a series between two teams' latest bots, and gives its id. */
export async function challenge(
  transaction: ContestTransaction,
  mine: Row<'teams'>,
  theirs: Row<'teams'>,
  { map, ranked }: Challenge,
): Promise<string> {
  const { db, contest } = transaction;
  if (mine.id === theirs.id) throw new Refusal(409, 'a team cannot challenge itself: try ringside duel');
  if (seatRange(contest.game).max === 1)
    throw new Refusal(409, `${contest.game.title} is for one player, so teams cannot meet in it`);
  const submissions = [botOf(mine), botOf(theirs)];
  const waiting = db
    .selectFrom('sides')
    .innerJoin('series', 'series.id', 'sides.series')
    .select('id')
    .where((is) => is.and({ team: mine.id, side: 0, challenge: 1 }));
  if ((await waiting.where('status', '=', 'pending').execute()).length >= MOST_WAITING)
    throw new Refusal(429, `your team has ${MOST_WAITING} challenges waiting: let one be played first`);

  const restrictions = await Restrictions.of(transaction);
  const pair = [mine, theirs].map(withTags);
  const ladder = ranked ? ladderFor(transaction, restrictions, pair) : undefined;
  const objection = restrictions.objection(pair, ladder);
  if (objection !== undefined) throw new Refusal(409, objection);

  const options = ladder ? restrictions.optionsOf(ladder).at(-1) : (await practiceTerms(transaction)).options;
  const maps = await mapPool(transaction, ladder, options);
  if (map !== undefined && !maps.includes(map))
    throw new Refusal(
      400,
      `there is no map ${quote(map)}${ladder ? ` in ${ladder.title}` : ''}: try ${alternatives(maps)}`,
    );
  const round = ladder ? await nextLadderNumber(transaction, ladder) : 1;
  const shape = ladder?.series ?? { maps: 1 };
  const series = {
    key: `challenge ${newId()}`,
    label: 'Challenge',
    challenge: true,
    submissions,
    round,
    shape,
    options,
    map,
  };
  return (await arrange(transaction, ladder, [series]))[0];
}

/** Of the open ladders that take challenges, the first in which these teams may meet, or else the first. */
function ladderFor({ contest }: ContestTransaction, restrictions: Restrictions, pair: readonly Team[]): Stage {
  const ladders = contest.definition.stages.filter(
    (stage) =>
      stage.format === 'ladder' && stage.challenges && isOpenNow(contest, stage, restrictions.rows.get(stage.id)),
  );
  if (ladders.length === 0) throw new Refusal(409, 'no ladder takes that as a ranked challenge just now');
  return ladders.find((ladder) => restrictions.objection(pair, ladder) === undefined) ?? ladders[0];
}

async function begunStages({ db, contest }: ContestTransaction): Promise<Stage[]> {
  const rows = await db
    .selectFrom('stages')
    .select('id')
    .where('contest', '=', contest.id)
    .where('status', '!=', 'waiting')
    .execute();
  return contest.definition.stages.filter((stage) => rows.some(({ id }) => id === stage.id));
}
