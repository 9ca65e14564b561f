import { type Database, inBatches } from '../../store/database.ts';

/** A team in a series, and the submission that plays for it. */
export interface Side {
  readonly team: string;
  readonly submission: string;
}

export interface NamedSide extends Side {
  readonly name: string;
  readonly version: number;
}

/** Gives each series its sides, in their order. */
export async function withSides<Row extends { id: string }>(
  db: Database,
  series: readonly Row[],
): Promise<(Row & { sides: Side[] })[]> {
  const all = new Map(series.map(({ id }): [string, Side[]] => [id, []]));
  for (const ids of inBatches([...all.keys()])) {
    const query = db.selectFrom('sides').select(['series', 'team', 'submission']).where('series', 'in', ids);
    for (const { series: id, ...side } of await query.orderBy('side').execute()) all.get(id)?.push(side);
  }
  return series.map((row) => ({ ...row, sides: all.get(row.id) ?? [] }));
}

/** The sides of a page of series, as a function of a series' id. */
export async function namedSides(db: Database, ids: readonly string[]): Promise<(series: string) => NamedSide[]> {
  const rows = await db
    .selectFrom('sides')
    .innerJoin('teams', 'teams.id', 'sides.team')
    .innerJoin('submissions', 'submissions.id', 'sides.submission')
    .select(['series', 'sides.team', 'sides.submission', 'teams.name', 'version'])
    .where('series', 'in', ['', ...ids])
    .orderBy('side')
    .execute();
  return (id) => rows.filter(({ series }) => series === id);
}

export function teamsOf({ sides }: { readonly sides: readonly Side[] }): string[] {
  return sides.map(({ team }) => team);
}
