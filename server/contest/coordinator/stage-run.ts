import type { Stage } from '../../../shared/contest/definition.ts';
import type { BracketBox, StageProgress, TableRow } from '../../../shared/contest/views.ts';
import type { ContestTransaction, Row } from '../contest.ts';
import type { Embargo } from '../series/embargo.ts';
import { isOut, type Team } from '../teams.ts';
import type { ContestCache, Version } from './cache.ts';

/** What a coordinator knows while it works out one stage. */
export interface StageRun extends ContestTransaction {
  readonly cache: ContestCache;
  readonly stage: Stage;
  readonly row: Row<'stages'>;
  /** The submissions that play, in seeding order. */
  readonly entrants: readonly Version[];
  /** Those that hold up its matches. A stage with fixed entrants has none. */
  readonly embargoes: readonly Embargo[];
}

export interface StageReport extends Omit<StageProgress, 'id' | 'status'> {
  /** Every pairing so far has been played. */
  readonly complete: boolean;
  readonly table: readonly TableRow[];
  readonly bracket?: readonly BracketBox[];
}

/** Teams that are out go to the foot of a table. Neither they nor milestones have a rank, or leave a gap in the ranks. */
export function tableOf(ranked: readonly (Omit<TableRow, 'team' | 'place'> & { team: Team })[]): TableRow[] {
  const rows = ranked.map((row, place) => ({ ...row, place }));
  const playing = rows.filter(({ team }) => !isOut(team));
  const places = new Map<number | null, number>();
  const isRanked = (team: Team): boolean => !isOut(team) && team.house !== 'milestone';
  playing
    .filter(({ team }) => isRanked(team))
    .forEach(({ rank }, at) => {
      if (!places.has(rank)) places.set(rank, at + 1);
    });
  return [...playing, ...rows.filter(({ team }) => isOut(team))].map((row) => ({
    ...row,
    team: { id: row.team.id, name: row.team.name },
    rank: isRanked(row.team) ? (places.get(row.rank) ?? null) : null,
    ...(row.team.house === 'milestone' && { milestone: true }),
  }));
}
