import type { NewHouseBot } from '../../shared/api/routes/marking.ts';
import type { HouseBots } from '../../shared/contest/marking.ts';
import type { TeamName } from '../../shared/contest/views.ts';
import { checkBuiltin } from '../match/brain-player.ts';
import type { ContestTransaction } from './contest.ts';
import { addSubmission } from './submissions.ts';
import { addTeam, houseRole, isOut } from './teams.ts';

/** A house bot is a team without members, for which organisers submit. */
export async function addHouseBot(
  transaction: ContestTransaction,
  { name, builtin, prizes }: NewHouseBot,
): Promise<TeamName> {
  const source = builtin && checkBuiltin(transaction.contest.game, builtin.replace(/^builtin:/, ''));
  const team = await addTeam(transaction, name, 'active', houseRole(prizes));
  if (source) await addSubmission(transaction, team, { name: `builtin:${source}`, author: '', source });
  return { id: team.id, name };
}

export async function listHouseBots({ db, contest }: ContestTransaction): Promise<HouseBots> {
  const teams = await db
    .selectFrom('teams')
    .leftJoin('submissions', 'submissions.id', 'teams.submission')
    .select(['teams.id', 'teams.name', 'teams.status', 'house', 'submissions.name as bot'])
    .where('teams.contest', '=', contest.id)
    .where('house', 'is not', null)
    .orderBy('number')
    .execute();
  return {
    builtins: Object.keys(contest.game.bots),
    bots: teams.map(({ house, status, ...team }) => ({
      ...team,
      prizes: house === 'contender',
      withdrawn: isOut({ status }),
    })),
  };
}
