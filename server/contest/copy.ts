import type { ContestCopy } from '../../shared/api/routes/marking.ts';
import { InputError } from '../../shared/base/errors.ts';
import type { Definition } from '../../shared/contest/definition.ts';
import { freshSeed } from '../games/maps.ts';
import type { Database } from '../store/database.ts';
import { readColumn } from '../store/json-columns.ts';
import type { Contest, ContestTransaction } from './contest.ts';
import { hasPassed } from './deadlines.ts';
import { createContest } from './setup.ts';
import { addSubmission } from './submissions.ts';
import { addTeam, amendTeam, isOut, withTags } from './teams.ts';

const DAY_MS = 24 * 3600_000;

/** The copy has the rules, stages, maps and house bots, a seed of its own, and the installed version of the game. */
export function copyContest(db: Database, original: Contest, { id, title, laterByDays }: ContestCopy): Promise<void> {
  const definition = { ...withDatesMoved(original.definition, laterByDays), title };
  return createContest(db, id, definition, freshSeed(), async (copy) => {
    await copyMaps(copy, original.id);
    await copyHouseTeams(copy, original.id);
  });
}

/** Without `days` the dates are cleared, and a stage that began at a time waits for an organiser. */
function withDatesMoved(definition: Definition, days: number | undefined): Definition {
  const move = (time: string | undefined): string | undefined =>
    time === undefined || days === undefined ? undefined : new Date(Date.parse(time) + days * DAY_MS).toISOString();
  const moveDeadline = (time: string | undefined): string | undefined => {
    const moved = move(time);
    if (hasPassed(moved))
      throw new InputError(
        `a deadline would move to ${moved}, which has passed: move the dates further, or clear them`,
      );
    return moved;
  };
  return {
    ...definition,
    opensAt: move(definition.opensAt),
    registrationEndsAt: moveDeadline(definition.registrationEndsAt),
    freezesAt: moveDeadline(definition.freezesAt),
    stages: definition.stages.map(({ start, endsAt, ...stage }) => ({
      ...stage,
      start: start === undefined || start === 'auto' || start === 'manual' ? start : (move(start) ?? 'manual'),
      endsAt: moveDeadline(endsAt),
    })),
  };
}

async function copyMaps({ db, contest }: ContestTransaction, original: string): Promise<void> {
  for (const map of await db.selectFrom('maps').selectAll().where('contest', '=', original).execute())
    await db
      .insertInto('maps')
      .values({ ...map, contest: contest.id })
      .execute();
}

/** House bots, and the reference player, each with the bot that plays for it. */
async function copyHouseTeams(copy: ContestTransaction, original: string): Promise<void> {
  const teams = await copy.db
    .selectFrom('teams')
    .leftJoin('submissions', 'submissions.id', 'teams.submission')
    .leftJoin('sources', 'sources.submission', 'submissions.id')
    .select(['teams.name', 'teams.status', 'house', 'tags', 'builtin', 'bytes', 'author', 'overrides'])
    .select('submissions.name as file')
    .where('teams.contest', '=', original)
    .where((is) => is.or([is('house', 'is not', null), is('teams.status', '=', 'house')]))
    .orderBy('number')
    .execute();
  for (const { name, status, house, tags, file, author, builtin, bytes, overrides } of teams.map(withTags)) {
    const source = builtin ?? bytes;
    if (isOut({ status }) || source === null) continue;
    const team = await addTeam(copy, name, status, house);
    await amendTeam(copy, team, { tags });
    await addSubmission(copy, team, {
      name: file ?? name,
      author: author ?? '',
      source,
      overrides: readColumn('submissions.overrides', overrides),
    });
  }
}
