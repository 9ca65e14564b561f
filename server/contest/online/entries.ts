import type { OnlineEntry, Person, SubmissionSummary } from '../../../shared/contest/views.ts';
import { Refusal } from '../../base/refusal.ts';
import { checkName } from '../../live/online/applicant.ts';
import { claimName, type OnlineBot, onlineBots } from '../../live/online/directory.ts';
import { fold } from '../../store/accounts/names.ts';
import { type Database, inBatches } from '../../store/database.ts';
import { type Contest, changeContest } from '../contest.ts';
import { whyNoSubmissions } from '../deadlines.ts';
import { addSubmission } from '../submissions.ts';
import { findTeam, isOut, requireTeam } from '../teams.ts';

/** A submission that names an online bot, in place of a source. */
export interface Entry {
  readonly submission: string;
  /** Its name, folded. */
  readonly bot: string;
  readonly name: string;
  /** Null once its owner is no longer in the team. Nobody can then play for it. */
  readonly owner: string | null;
}

/**
 * Makes one of a member's online bots the team's next submission. A name that is free becomes theirs.
 * `choice` is read only once its sender is known to be a member.
 */
export async function enterOnlineBot(
  outside: Database,
  person: Person,
  teamId: string,
  choice: () => { name: string; reset?: boolean },
): Promise<SubmissionSummary> {
  return changeContest(outside, (await findTeam(outside, teamId)).contest, async (change) => {
    const { db, contest } = change;
    const team = await requireTeam(db, contest.id, person);
    if (team.id !== teamId) throw new Refusal(403, "only a team's members submit for it");
    if (isOut(team)) throw new Refusal(403, `your team is ${team.status}`);
    const { name, reset } = choice();
    if (!contest.definition.websocket) throw new Refusal(403, 'this contest takes only uploads, not online bots');
    const closed = await whyNoSubmissions(db, contest);
    if (closed) throw new Refusal(403, closed);

    const bot = fold(checkName(name));
    const spelt = await claimName(db, { bot, name, owner: person.id, game: contest.game });
    return addSubmission(change, team, { name: spelt, author: person.name, source: { onlineBot: bot }, resets: reset });
  });
}

/** Those of these submissions that are online bots, by id. */
export async function entriesAmong(db: Database, submissions: readonly string[]): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  for (const batch of inBatches([...new Set(submissions)])) {
    const rows = await db
      .selectFrom('submissions')
      .leftJoin('bots', 'bots.id', 'online_bot')
      .leftJoin('members', (join) =>
        join.onRef('members.person', '=', 'bots.owner').onRef('members.team', '=', 'submissions.team'),
      )
      .select(['submissions.id as submission', 'online_bot as bot', 'submissions.name', 'members.person as owner'])
      .where('submissions.id', 'in', batch)
      .execute();
    for (const { bot, ...row } of rows) if (bot !== null) entries.set(row.submission, { ...row, bot });
  }
  return entries;
}

/** The connection of each entry that is online for the contest's game, by submission. */
export async function connectionsOf(
  db: Database,
  { game }: Contest,
  entries: readonly Entry[],
): Promise<Map<string, OnlineBot>> {
  const owners = [...new Set(entries.flatMap(({ owner }) => owner ?? []))];
  const online = new Map((await onlineBots(db, { game: game.id, owners })).map((bot) => [bot.bot, bot]));
  const connections = new Map<string, OnlineBot>();
  for (const { submission, bot, owner } of entries) {
    const connection = online.get(bot);
    if (connection && connection.owner === owner) connections.set(submission, connection);
  }
  return connections;
}

/** The active teams whose latest submission is an online bot, and whether each is online. */
export async function listOnlineEntries(db: Database, contest: Contest): Promise<OnlineEntry[]> {
  const teams = await db
    .selectFrom('teams')
    .innerJoin('submissions', 'submissions.id', 'teams.submission')
    .select(['teams.id', 'teams.name', 'submissions.id as submission'])
    .where((is) => is.and({ 'teams.contest': contest.id, 'teams.status': 'active' }))
    .where('online_bot', 'is not', null)
    .orderBy('folded')
    .execute();
  const entries = await entriesAmong(
    db,
    teams.map(({ submission }) => submission),
  );
  const connections = await connectionsOf(db, contest, [...entries.values()]);
  return teams.map(({ submission, ...team }) => ({ ...team, online: connections.has(submission) }));
}
