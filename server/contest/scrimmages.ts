import type { Stage } from '../../shared/contest/definition.ts';
import type { Options } from '../../shared/options.ts';
import { alternatives, quote } from '../../shared/text.ts';
import { Refusal } from '../http/errors.ts';
import { newId } from '../secret.ts';
import { arrange, nextLadderNumber } from './arrange.ts';
import type { Change, Row } from './contest.ts';
import { mapPool } from './maps.ts';
import { isOut } from './stage-run.ts';

const MOST_WAITING = 3;
const CHALLENGE = 'Challenge';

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
export async function practiceTerms(change: Change): Promise<{ options?: Options; maps: string[] }> {
  const begun = await stagesThatAre(change, ['running', 'closing', 'finished']);
  const { options } = begun.at(-1) ?? change.contest.definition.stages[0];
  return { options, maps: await mapPool(change, undefined, options) };
}

/** Arranges a match between two teams' latest bots, and gives its id. */
export async function challenge(
  change: Change,
  mine: Row<'teams'>,
  theirs: Row<'teams'>,
  { map, ranked }: Challenge,
): Promise<string> {
  const { db } = change;
  if (mine.id === theirs.id) throw new Refusal(409, 'a team cannot challenge itself: try ringside duel');
  const submissions = [botOf(mine), botOf(theirs)] satisfies [unknown, unknown];
  const waiting = db.selectFrom('series').select('id').where('team0', '=', mine.id).where('label', '=', CHALLENGE);
  if ((await waiting.where('status', '=', 'pending').execute()).length >= MOST_WAITING)
    throw new Refusal(429, `your team has ${MOST_WAITING} challenges waiting: let one be played first`);

  const common = { key: `challenge ${newId()}`, label: CHALLENGE, submissions };
  if (ranked) {
    const stage = (await stagesThatAre(change, ['running'])).find(
      ({ format, challenges }) => format === 'ladder' && challenges,
    );
    if (!stage || theirs.status === 'house')
      throw new Refusal(409, 'no ladder takes that as a ranked challenge just now');
    const round = await nextLadderNumber(change, stage);
    return (await arrange(change, stage, [{ ...common, round, shape: stage.series, options: stage.options }]))[0];
  }
  const { options, maps } = await practiceTerms(change);
  if (map !== undefined && !maps.includes(map))
    throw new Refusal(400, `there is no map ${quote(map)}: try ${alternatives(maps)}`);
  return (await arrange(change, undefined, [{ ...common, round: 1, shape: { maps: 1 }, options, map }]))[0];
}

async function stagesThatAre({ db, contest }: Change, statuses: Row<'stages'>['status'][]): Promise<Stage[]> {
  const rows = await db
    .selectFrom('stages')
    .select('id')
    .where('contest', '=', contest.id)
    .where('status', 'in', statuses)
    .execute();
  return contest.definition.stages.filter((stage) => rows.some(({ id }) => id === stage.id));
}
