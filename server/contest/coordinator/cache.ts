import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { sql } from 'kysely';
import { ranksIn, type SeriesResult } from '../../../shared/formats/format.ts';
import { Ladder } from '../../../shared/formats/ladder.ts';
import type { Database } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import type { Contest, Row } from '../contest.ts';
import { type Side, teamsOf, withSides } from '../series/sides.ts';
import { type Team, withTags } from '../teams.ts';

/** So many rows are read, or games rated, before other work is let in. */
const CHUNK = 1000;

const COLUMNS = {
  submissions: 'team, version, status, resets, created_at',
  series: 'stage, key, round, status, result, changed_at',
};

export type Version = Pick<Row<'submissions'>, 'id' | 'team' | 'version' | 'status' | 'resets' | 'created_at'>;

export interface CachedSeries {
  readonly id: string;
  readonly teams: readonly string[];
  readonly result?: SeriesResult;
}

/** For an id that the contest's own rows name, and that is therefore there. */
export function entryOf<T>(map: ReadonlyMap<string, T>, id: string): T {
  const value = map.get(id);
  if (value === undefined) throw new Error(`the contest refers to ${id}, which it does not have`);
  return value;
}

/** One stage's series. */
export class StageCache {
  /** Those that count, by key. A ladder keeps only those still to be played. */
  readonly series = new Map<string, CachedSeries>();
  /** How often each pairing has been made void. */
  readonly voids = new Map<string, number>();
  readonly ladder = new Ladder();
  /** When each team of a ladder last had a game. */
  readonly playedAt = new Map<string, number>();
  changes = 0;
  /** What the stage was last worked out from. */
  basis = '';
}

type SeriesRow = Omit<Row<'series'>, 'terms' | 'label' | 'challenge' | 'section' | 'held' | 'contest'> & {
  sides: Side[];
};

/** A coordinator's copy of a contest. It reads only what has changed since its last pass. */
export class ContestCache {
  teams = new Map<string, Team>();
  readonly versions = new Map<string, Version>();
  private readonly stages = new Map<string, StageCache>();
  /** What the waiting series were last checked against. */
  restrictionsChecked = '';
  private edition = -1;
  private seen = { submissions: { revision: 0, id: '' }, series: { revision: 0, id: '' } };

  constructor(readonly createdAt: string) {}

  stage(stage: string): StageCache {
    const cached = this.stages.get(stage) ?? new StageCache();
    this.stages.set(stage, cached);
    return cached;
  }

  team({ team }: Pick<Version, 'team'>): Team {
    return entryOf(this.teams, team);
  }

  version(id: string): Version {
    return entryOf(this.versions, id);
  }

  async catchUp(db: Database, contest: Contest): Promise<void> {
    const ladders = contest.definition.stages.filter(({ format }) => format === 'ladder').map(({ id }) => id);
    if (contest.edition !== this.edition) await this.readTeams(db, contest);
    const isFirstReading = this.seen.series.id === '';
    for await (const rows of this.changed(db, contest, 'submissions'))
      for (const row of rows) this.versions.set(row.id, row);

    for await (const row of this.changedSeries(db, contest)) {
      if (row.stage === '') continue;
      const isRated = ladders.includes(row.stage);
      if (isRated && row.status === 'void' && row.result !== null && !isFirstReading) {
        // Ratings cannot be taken back, so they are worked out again from the start.
        this.stages.clear();
        this.seen.series = { revision: 0, id: '' };
        return this.catchUp(db, contest);
      }
      this.addSeries(row, isRated);
    }
    let rated = 0;
    for (const stage of ladders)
      for (const _ of this.stage(stage).ladder.settle()) if (++rated % CHUNK === 0) await yieldToOthers();
  }

  private async readTeams(db: Database, { id, edition }: Contest): Promise<void> {
    const teams = await db
      .selectFrom('teams')
      .select(['id', 'number', 'name', 'status', 'house', 'tags'])
      .where('contest', '=', id)
      .execute();
    this.teams = new Map(teams.map((team) => [team.id, withTags(team)]));
    this.edition = edition;
  }

  private async *changedSeries(db: Database, contest: Contest): AsyncGenerator<SeriesRow> {
    for await (const rows of this.changed(db, contest, 'series')) yield* await withSides(db, rows);
  }

  private async *changed<Table extends 'submissions' | 'series'>(
    db: Database,
    contest: Contest,
    table: Table,
  ): AsyncGenerator<Row<Table>[]> {
    for (let count = CHUNK; count === CHUNK; ) {
      const { revision, id } = this.seen[table];
      const { rows } = await sql<Row<Table> & { revision: number; id: string }>`
        select id, revision, ${sql.raw(COLUMNS[table])} from ${sql.table(table)}
        where contest = ${contest.id} and (revision, id) > (${revision}, ${id})
        order by revision, id limit ${sql.lit(CHUNK)}`.execute(db);
      this.seen[table] = rows.at(-1) ?? this.seen[table];
      yield rows;
      count = rows.length;
      if (count === CHUNK) await yieldToOthers();
    }
  }

  private addSeries(row: SeriesRow, isRated: boolean): void {
    const { id, key, status } = row;
    const cached = this.stage(row.stage);
    const counts = status === 'pending' || status === 'done';
    const result = status === 'done' ? readColumn('series.result', row.result) : undefined;
    const teams = teamsOf(row);
    cached.changes++;
    if (counts && !(isRated && result)) cached.series.set(key, { id, teams, result });
    else if (cached.series.get(key)?.id === id) cached.series.delete(key);
    if (status === 'void') cached.voids.set(key, (cached.voids.get(key) ?? 0) + 1);
    if (isRated && !counts) cached.ladder.cancel(row.round);
    if (!isRated || !counts) return;

    const versionOf = (name: string): { name: string; resets: boolean } => ({
      name,
      resets: this.versions.get(name)?.resets === 1,
    });
    cached.ladder.enter({
      number: row.round,
      entrants: teams,
      versions: row.sides.map(({ submission }) => versionOf(submission)),
      result: result && { ranks: ranksIn(result), faults: result.totals?.faults ?? [] },
    });
    for (const team of teams) cached.playedAt.set(team, Date.parse(row.changed_at));
  }
}
