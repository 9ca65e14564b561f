import { posix } from 'node:path';
import { zipSync } from 'fflate';
import { InputError } from '../../shared/base/errors.ts';
import { strayNoticeIn } from '../../shared/base/stray-output.ts';
import { shorten } from '../../shared/base/text.ts';
import type { SubmissionSummary } from '../../shared/contest/views.ts';
import { Refusal } from '../base/refusal.ts';
import { newId } from '../base/secret.ts';
import { isTar, isZip, unpack } from '../bots/build/archive.ts';
import type { Overrides } from '../bots/build/source.ts';
import type { Entrant } from '../bots/entrant.ts';
import type { TrialReport } from '../match/pool/trial-task.ts';
import { type Database, flag, timestamp } from '../store/database.ts';
import { type ContestTransaction, changeContest, type Row } from './contest.ts';
import { addJobs, type Job, PRIORITY, removeJobs } from './queue/queue.ts';
import { findTeam } from './teams.ts';

const MOST_BUILDS_WAITING = 3;
const MOST_IN_A_DAY = 100;
const MAX_LOG_LENGTH = 64 * 1024;

export interface Upload {
  readonly name: string;
  readonly author: string;
  /** A zip, the name of a built-in bot, or the folded name of an online bot. */
  readonly source: Uint8Array | string | { readonly onlineBot: string };
  readonly overrides?: Overrides;
  /** Whether a ladder should treat its rating as unsettled again. */
  readonly resets?: boolean;
}

/** A zip as it is, once it has been checked; a tar archive as a zip; any other file in a zip of its own. */
export async function asZip(name: string, bytes: Buffer): Promise<Uint8Array> {
  if (bytes.length === 0) throw new InputError(`${name} is empty`);
  const archive = isZip(name, bytes) || isTar(bytes) ? bytes : Buffer.from(zipSync({ [name]: [bytes, { level: 0 }] }));
  const files = await unpack(name, archive);
  if (files.size === 0) throw new InputError(`${name} has no files of a bot in it`);
  if (!isTar(archive)) return archive;
  const contents = [...files].map(([path, read]) => [posix.join(...(files.wrappers ?? []), path), read()]);
  return zipSync(Object.fromEntries(contents), { level: 1 });
}

export async function addSubmission(
  { db, contest }: ContestTransaction,
  team: Row<'teams'>,
  upload: Upload,
): Promise<SubmissionSummary> {
  // During the upload, the contest may have been deleted and another made at its address.
  await findTeam(db, team.id);
  const earlier = await db
    .selectFrom('submissions')
    .select(['status', 'created_at'])
    .where('team', '=', team.id)
    .execute();
  if (earlier.filter(({ status }) => status === 'queued').length >= MOST_BUILDS_WAITING)
    throw new Refusal(
      429,
      `your team has ${MOST_BUILDS_WAITING} submissions waiting to be built: let one finish first`,
    );
  const dayAgo = timestamp(-24 * 3600_000);
  if (earlier.filter(({ created_at }) => created_at > dayAgo).length >= MOST_IN_A_DAY)
    throw new Refusal(429, `a team may submit ${MOST_IN_A_DAY} times in 24 hours: try ringside duel meanwhile`);
  const { name, author, source, overrides = {}, resets } = upload;
  const [id, version, at] = [newId(), earlier.length + 1, timestamp()];
  const onlineBot = typeof source === 'object' && 'onlineBot' in source ? source.onlineBot : null;
  await db
    .insertInto('submissions')
    .values({
      id,
      contest: contest.id,
      team: team.id,
      version,
      name,
      author,
      resets: flag(resets),
      builtin: typeof source === 'string' ? source : null,
      online_bot: onlineBot,
      overrides: JSON.stringify(overrides),
      status: onlineBot === null ? 'queued' : 'good',
      log: '',
      revision: contest.revision,
      created_at: at,
    })
    .execute();
  if (onlineBot !== null) {
    await db.updateTable('teams').set({ submission: id }).where('id', '=', team.id).execute();
    return { id, version, status: 'good', at, name, author, log: '', online: true };
  }
  if (source instanceof Uint8Array)
    await db
      .insertInto('sources')
      .values({ submission: id, bytes: Buffer.from(source) })
      .execute();
  await addJobs(db, [{ id, kind: 'build', contest: contest.id, priority: PRIORITY.build, round: 0 }]);
  return { id, version, status: 'queued', at, name, author, log: '' };
}

/** Puts a notice from a game at the head of a submission's log, where its team sees it, unless one is there already. */
export async function addNotice(db: Database, id: string, notice: string): Promise<void> {
  const { log = '' } = (await db.selectFrom('submissions').select('log').where('id', '=', id).executeTakeFirst()) ?? {};
  if (strayNoticeIn(log) !== undefined) return;
  const noted = `${notice.replaceAll('\0', '')}\n${log}`.trim();
  await db.updateTable('submissions').set({ log: noted }).where('id', '=', id).execute();
}

/**
 * A failed build changes nothing but its own row, so the team's last good submission plays on. So does a failed trial,
 * unless the team has no bot that works: a poor one then lets it take part.
 */
export function recordBuild(outside: Database, job: Job, built: Entrant, tried?: TrialReport): Promise<void> {
  const compilerLog = built.kind === 'program' ? built.program.buildLog : undefined;
  const text = built.kind === 'failed' ? `${built.fault.why}\n${built.fault.evidence ?? ''}` : (compilerLog ?? '');
  const trial = tried && (tried.problem === undefined ? 'passed' : 'failed');
  const parts = [tried?.problem && `In its trial, ${tried.problem}.`, tried?.log, text];
  const log = shorten(parts.filter(Boolean).join('\n').replaceAll('\0', '').trim(), MAX_LOG_LENGTH);
  return changeContest(outside, job.contest, async ({ db, contest }) => {
    await removeJobs(db, [job.id]);
    const isRefused = built.kind === 'failed' || (trial === 'failed' && (await wouldReplaceWorkingBot(db, job.id)));
    const submission = await db
      .updateTable('submissions')
      .set({ status: isRefused ? 'failed' : 'good', trial, log, revision: contest.revision })
      .where('id', '=', job.id)
      .where('status', '=', 'queued')
      .returning('team')
      .executeTakeFirst();
    if (!submission) return;
    const good = db
      .selectFrom('submissions')
      .select('id')
      .where('team', '=', submission.team)
      .where('status', '=', 'good');
    await db
      .updateTable('teams')
      .set({ submission: good.orderBy('version', 'desc').limit(1) })
      .where('id', '=', submission.team)
      .execute();
  });
}

/** An earlier submission that another worker is still building may yet work. */
async function wouldReplaceWorkingBot(db: Database, id: string): Promise<boolean> {
  const earlier = await db
    .selectFrom('submissions as own')
    .innerJoin('submissions as other', 'other.team', 'own.team')
    .select(['other.status', 'other.trial'])
    .where('own.id', '=', id)
    .whereRef('other.version', '<', 'own.version')
    .execute();
  return earlier.some(({ status, trial }) => status !== 'failed' && trial !== 'failed');
}
