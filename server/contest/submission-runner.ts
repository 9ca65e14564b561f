import { z } from 'zod';
import { readJson } from '../../shared/base/validate.ts';
import { STAND_IN } from '../../shared/formats/seating.ts';
import { keyOf } from '../../shared/game/setup.ts';
import { Refusal } from '../base/refusal.ts';
import { allLanguages } from '../bots/build/languages.ts';
import { whyNoSandbox } from '../bots/checks/availability.ts';
import { type Entrant, withScratch } from '../bots/entrant.ts';
import { WorkerPool } from '../match/pool/pool.ts';
import type { MatchRecord } from '../match/record-keeper.ts';
import type { Database } from '../store/database.ts';
import { findContest } from './contest.ts';
import type { GamePlan } from './series/games.ts';
import { addNotice } from './submissions.ts';

/** A build is looked up again after this long, which keeps it in the cache on disk. */
const REMEMBERED_MS = 3600_000;

const overridesShape = z.object({ language: z.string().optional(), entry: z.string().optional() });

const OVERRIDE_FLAG = '--run-uploads-without-sandbox';

/** Builds submissions and plays games, in worker processes so that neither holds up the site. */
export class SubmissionRunner {
  readonly pool = new WorkerPool();
  private readonly builds = new Map<string, Promise<Entrant>>();

  constructor(
    private readonly db: Database,
    private readonly trustsUploads: boolean,
  ) {
    // A mistake in the operator's languages stops a server at its start, rather than at the first upload.
    allLanguages();
  }

  /** Why this machine will not run uploaded code, if it will not. */
  async objection(): Promise<string | undefined> {
    const why = this.trustsUploads ? undefined : await whyNoSandbox();
    return (
      why && `uploaded code is not run without a sandbox, and ${why} (the operator can insist with ${OVERRIDE_FLAG})`
    );
  }

  /** A submission built on this machine. One that does not build is an entrant too. */
  build(submission: string): Promise<Entrant> {
    const known = this.builds.get(submission);
    if (known) return known;
    const entrant = this.fetchAndBuild(submission);
    const forget = (): void => void this.builds.delete(submission);
    entrant.then(({ kind }) => (kind === 'failed' ? forget() : setTimeout(forget, REMEMBERED_MS).unref()), forget);
    this.builds.set(submission, entrant);
    return entrant;
  }

  /** A good submission under its team's name. It built once, so if it does not build now the host is at fault. */
  async enter(submission: string, name: string, readOnly = false): Promise<Entrant> {
    const entrant = await this.build(submission);
    if (entrant.kind === 'failed') throw new Error(`a good submission does not build here: ${entrant.fault.why}`);
    return { ...(readOnly ? entrant : withScratch(entrant)), name };
  }

  async entrants({ sides, readOnly, terms: { seats = 0 } }: GamePlan): Promise<Entrant[]> {
    const entrants: Entrant[] = [];
    for (const { submission, name } of sides) entrants.push(await this.enter(submission, name, readOnly));
    while (entrants.length < seats) entrants.push(STAND_IN);
    return entrants;
  }

  async play(plan: GamePlan): Promise<MatchRecord> {
    const { game, terms, sides } = plan;
    const record = await this.pool.run('record', { game, terms, entrants: await this.entrants(plan) });
    for (const [seat, notice] of (record.notices ?? []).entries())
      if (notice !== undefined && seat < sides.length) await addNotice(this.db, sides[seat].submission, notice);
    return record;
  }

  /** Gives up the running builds and games, and stops their bots. */
  close(): Promise<void> {
    return this.pool.close();
  }

  private async fetchAndBuild(id: string): Promise<Entrant> {
    const { name, builtin, online_bot, overrides, contest, status, bytes } = await this.db
      .selectFrom('submissions')
      .leftJoin('sources', 'sources.submission', 'submissions.id')
      .select(['name', 'builtin', 'online_bot', 'overrides', 'contest', 'status', 'bytes'])
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    if (builtin !== null) return { kind: 'builtin', name, bot: builtin };
    if (online_bot !== null) throw new Refusal(409, "that team's entry is an online bot, which this site does not run");
    const objection = await this.objection();
    if (objection !== undefined) throw new Error(objection);
    const conditions = { tournament: true, readOnly: true, sandbox: (await whyNoSandbox()) === undefined };
    const game = keyOf((await findContest(this.db, contest)).game);
    const zip = new Uint8Array(bytes ?? []);
    return this.pool.run('build', {
      game,
      name,
      zip,
      conditions,
      accepted: status === 'good',
      overrides: readJson(overridesShape, overrides),
    });
  }
}
