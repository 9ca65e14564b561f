import { type ChildProcess, fork } from 'node:child_process';
import type { Pair } from '../../shared/game/seats.ts';
import { builtScript } from '../base/paths.ts';
import { whyNoSandbox } from '../bots/checks/availability.ts';
import type { Entrant } from '../bots/entrant.ts';
import type { Database } from '../store/database.ts';
import { findContest } from './contest.ts';
import type { GamePlan, GameRecord } from './series/games.ts';
import type { Answer, Task } from './task-process.ts';

/** A build is looked up again after this long, which keeps it in the cache on disk. */
const REMEMBERED_MS = 3600_000;

const OVERRIDE_FLAG = '--run-uploads-without-sandbox';

/** Builds submissions and plays games, in as many processes as there are tasks at once. */
export class SubmissionRunner {
  private readonly hands = new Set<ChildProcess>();
  private readonly idle: ChildProcess[] = [];
  private readonly builds = new Map<string, Promise<Entrant>>();
  private dismissed = false;

  constructor(
    private readonly db: Database,
    private readonly trustsUploads: boolean,
  ) {}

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
  async enter(submission: string, name: string): Promise<Entrant> {
    const entrant = await this.build(submission);
    if (entrant.kind === 'failed') throw new Error(`a good submission does not build here: ${entrant.fault.why}`);
    return { ...entrant, name };
  }

  async entrants({ submissions, names }: GamePlan): Promise<Pair<Entrant>> {
    return [await this.enter(submissions[0], names[0]), await this.enter(submissions[1], names[1])];
  }

  async play(plan: GamePlan): Promise<GameRecord> {
    return (await this.ask({ play: { plan, entrants: await this.entrants(plan) } })) as GameRecord;
  }

  /** Ends the tasks in hand, and their bots with them. */
  dismiss(): void {
    this.dismissed = true;
    for (const hand of this.hands) if (hand.connected) hand.disconnect();
  }

  private async fetchAndBuild(id: string): Promise<Entrant> {
    const { name, builtin, overrides, contest, bytes } = await this.db
      .selectFrom('submissions')
      .leftJoin('sources', 'sources.submission', 'submissions.id')
      .select(['name', 'builtin', 'overrides', 'contest', 'bytes'])
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    if (builtin !== null) return { kind: 'builtin', name, bot: builtin };
    const objection = await this.objection();
    if (objection !== undefined) throw new Error(objection);
    const conditions = { tournament: true, sandbox: (await whyNoSandbox()) === undefined };
    const game = (await findContest(this.db, contest)).game.id;
    const zip = new Uint8Array(bytes ?? []);
    return (await this.ask({ build: { game, name, zip, conditions, overrides: JSON.parse(overrides) } })) as Entrant;
  }

  private async ask(task: Task): Promise<Entrant | GameRecord> {
    if (this.dismissed) throw new Error('the process is stopping');
    const hand = this.idle.pop() ?? this.hire();
    const answer = await new Promise<Answer>((resolve) => {
      const died = (): void => resolve({ error: 'the process that had the task died' });
      hand.once('exit', died).once('message', (message: Answer) => {
        hand.off('exit', died);
        this.idle.push(hand);
        resolve(message);
      });
      hand.send(task);
    });
    if ('error' in answer) throw new Error(answer.error);
    return answer.value;
  }

  /** Not a thread: threads share one address space, and each one's spawning would stall the others. */
  private hire(): ChildProcess {
    const hand = fork(builtScript('contest/task-process.js'), {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    hand.on('error', () => hand.kill('SIGKILL') || hand.emit('exit'));
    hand.on('exit', () => {
      this.hands.delete(hand);
      if (this.idle.includes(hand)) this.idle.splice(this.idle.indexOf(hand), 1);
    });
    this.hands.add(hand);
    return hand;
  }
}
