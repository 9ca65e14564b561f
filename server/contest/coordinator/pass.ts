import { decidingStage, isOpenEnded, type Stage, sourcesOf } from '../../../shared/contest/definition.ts';
import type { StageProgress } from '../../../shared/contest/views.ts';
import { timestamp } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { type ContestTransaction, findStage, type Row } from '../contest.ts';
import { closeSeries } from '../series/arrange.ts';
import { digestOf, type Embargo } from '../series/embargo.ts';
import { Restrictions } from '../series/restrictions.ts';
import { type ContestCache, entryOf, type Version } from './cache.ts';
import { runDrawnStage } from './drawn-stage.ts';
import { eligibleEntrants, isBuilding, pinnedEntrants, seedEntrants } from './entrants.ts';
import { intervalMs, pairLadder, reportLadder } from './ladder-stage.ts';
import { leaderOf, storeTable } from './standings.ts';

/** A ladder looks for teams that are due a game at least this often. */
const LADDER_CHECK_MS = 30_000;

type StageRow = Row<'stages'>;

/** One pass over a contest: starts, advances and ends its stages, and stores their tables. A second pass changes nothing. */
export class Pass {
  private readonly now = timestamp();
  private readonly rows = new Map<string, StageRow>();
  private dueAt: string | null = null;

  constructor(
    private readonly transaction: ContestTransaction,
    private readonly cache: ContestCache,
  ) {}

  async advance(): Promise<void> {
    const { db, contest } = this.transaction;
    const { stages } = contest.definition;
    const stored = await db.selectFrom('stages').selectAll().where('contest', '=', contest.id).execute();
    for (const row of stored) this.rows.set(row.id, { ...row });

    const { embargoes } = await Restrictions.of(this.transaction, this.rows);
    for (const stage of stages) {
      const row = this.row(stage.id);
      const entrants = isOpenEnded(stage) ? this.openUp(stage, row) : await this.begin(stage, row);
      if (entrants) await this.run(stage, row, entrants, isOpenEnded(stage) ? embargoes : []);
    }
    const restrictions = await Restrictions.of(this.transaction, this.rows);
    // The open stages were worked out under the embargoes that this pass began with.
    if (digestOf(restrictions.embargoes) !== digestOf(embargoes)) this.dueAt = this.now;
    await this.voidForbidden(restrictions);
    for (const stage of stages) if (stage.format === 'ladder') await this.arrangeLadderGames(stage, restrictions);

    for (const before of stored) {
      const row = this.row(before.id);
      if (JSON.stringify(row) !== JSON.stringify(before))
        await db.updateTable('stages').set(row).where('contest', '=', contest.id).where('id', '=', row.id).execute();
    }
    // Series that this pass has added or ended are read back, and reported, by the next.
    const touched = db.selectFrom('series').select('id').where('contest', '=', contest.id);
    if (await touched.where('revision', '=', contest.revision).limit(1).executeTakeFirst()) this.dueAt = this.now;
    const deciding = this.row(decidingStage(contest.definition).id);
    const champion = deciding.status === 'finished' ? await leaderOf(this.transaction, deciding.id) : null;
    await db
      .updateTable('contests')
      .set({ settled: contest.revision, due_at: this.dueAt, champion })
      .where('id', '=', contest.id)
      .execute();
  }

  private async voidForbidden(restrictions: Restrictions): Promise<void> {
    const { cache } = this;
    if (cache.restrictionsChecked === restrictions.digest) return;
    await restrictions.voidForbidden((team) => cache.team({ team }));
    cache.restrictionsChecked = restrictions.digest;
  }

  private row(id: string): StageRow {
    return entryOf(this.rows, id);
  }

  /** Whether a time has come. If it has not, another pass is due then. */
  private hasPassed(time: string | undefined): boolean {
    if (time === undefined) return false;
    const moment = new Date(time).toISOString();
    if (moment > this.now && (this.dueAt === null || moment < this.dueAt)) this.dueAt = moment;
    return moment <= this.now;
  }

  private mayStart(row: StageRow, start: string): boolean {
    const may = row.ordered === 1 || start === 'auto' || (start !== 'manual' && this.hasPassed(start));
    if (!may) this.setProgress(row, { ready: true });
    return may;
  }

  private setProgress(row: StageRow, progress: Partial<StageProgress>): void {
    row.progress = JSON.stringify({ ...readColumn('stages.progress', row.progress), ...progress });
  }

  /** The entrants of a stage that is open to every team, if it has opened. They are fixed once it has closed. */
  private openUp(stage: Stage, row: StageRow): Version[] | undefined {
    const { opensAt, freezesAt } = this.transaction.contest.definition;
    if (row.status === 'waiting' && !this.mayStart(row, stage.start ?? opensAt ?? 'auto')) return undefined;
    const end = stage.endsAt ?? freezesAt;
    if (row.cutoff === null && end !== undefined && this.hasPassed(end)) row.cutoff = new Date(end).toISOString();
    const entrants = pinnedEntrants(this.cache, row) ?? eligibleEntrants(this.cache, stage, row.cutoff);
    if (row.cutoff !== null && !isBuilding(this.cache, row.cutoff))
      row.field = JSON.stringify(entrants.map(({ id }) => id));
    return entrants;
  }

  /**
   * The fixed entrants of a stage, if it has begun. It goes back to waiting when a stage that it
   * draws on is reopened, and keeps its results only if the same teams come through in the same order.
   */
  private async begin(stage: Stage, row: StageRow): Promise<Version[] | undefined> {
    const { transaction, cache } = this;
    const sources = sourcesOf(stage).map((id) => ({
      ...this.row(id),
      format: findStage(transaction.contest, id).format,
    }));
    // A ladder never has to finish, but one that is closing is waited for.
    const isSettled = ({ status, format }: (typeof sources)[number]): boolean =>
      status === 'finished' || (format === 'ladder' && (status === 'running' || row.cutoff !== null));
    if (!sources.every(isSettled)) {
      row.status = 'waiting';
      this.setProgress(row, { ready: undefined, nextRound: undefined });
      return undefined;
    }
    const before = pinnedEntrants(cache, row);
    if (row.status !== 'waiting') return before;

    const follows = sources.some(({ format }) => format !== 'ladder');
    const usualStart = follows ? 'auto' : (transaction.contest.definition.freezesAt ?? 'manual');
    if (row.cutoff === null && !this.mayStart(row, stage.start ?? usualStart)) return undefined;
    row.cutoff ??= this.now;
    this.setProgress(row, { ready: undefined });
    if (isBuilding(cache, row.cutoff)) return undefined;

    const entrants = await seedEntrants(transaction, cache, stage, this.rows);
    const cached = cache.stage(stage.id);
    const teamsOf = (versions: readonly Version[]): string => versions.map(({ team }) => team).join();
    if (before && teamsOf(before) !== teamsOf(entrants) && cached.series.size > 0) {
      await closeSeries(
        transaction,
        [...cached.series.values()].map(({ id }) => id),
        'void',
      );
      Object.assign(row, { field: null, released: 1 });
      return undefined;
    }
    row.field = JSON.stringify(entrants.map(({ id }) => id));
    return entrants;
  }

  private async run(
    stage: Stage,
    row: StageRow,
    entrants: readonly Version[],
    embargoes: readonly Embargo[],
  ): Promise<void> {
    const { transaction, cache } = this;
    const cached = cache.stage(stage.id);
    const basis = (): string =>
      [
        transaction.contest.edition,
        cached.changes,
        row.status,
        row.cutoff,
        row.field === null,
        digestOf(embargoes),
        ...entrants.map(({ id }) => id),
      ].join();
    if (cached.basis === basis()) return;

    const run = { ...transaction, cache, stage, row, entrants, embargoes };
    const { complete, table, bracket, ...progress } =
      stage.format === 'ladder' ? reportLadder(run) : await runDrawnStage(run);
    const isClosing = isOpenEnded(stage) && row.cutoff !== null;
    row.status = complete && row.field !== null ? 'finished' : isClosing ? 'closing' : 'running';
    row.progress = JSON.stringify(progress);
    row.bracket = bracket ? JSON.stringify(bracket) : null;
    await storeTable(transaction, stage.id, table);
    cached.basis = basis();
  }

  private async arrangeLadderGames(stage: Stage, restrictions: Restrictions): Promise<void> {
    const { transaction, cache } = this;
    const row = this.row(stage.id);
    const frozen = restrictions.isFrozen(stage);
    this.setProgress(row, { frozen: (frozen && row.status === 'running') || undefined });
    if (row.status !== 'running' || frozen || transaction.contest.paused) return;

    const entrants = eligibleEntrants(cache, stage, null);
    await pairLadder(
      { ...transaction, cache, stage, row, entrants, embargoes: restrictions.embargoes },
      restrictions.optionsOf(stage),
    );
    this.hasPassed(timestamp(Math.min(LADDER_CHECK_MS, intervalMs(stage) / 4)));
  }
}
