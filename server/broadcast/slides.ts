import type { PastResult, ShownSeries, Standings } from '../../shared/broadcast/overlay.ts';
import { describeShape, gamesWon, type PlayedGame, rearranged } from '../../shared/formats/series.ts';
import type { Seat } from '../../shared/game/seats.ts';
import type { Contest } from '../contest/contest.ts';
import { listSeries } from '../contest/reports/series.ts';
import { viewTable } from '../contest/reports/tables.ts';
import { type Series, teamNames } from '../contest/series/games.ts';
import type { Database } from '../store/database.ts';

// What a broadcast shows between games. It is made only from what the public routes tell, so it gives nothing away.

const PAST_RESULTS = 5;
const MOST_BOXES = 16;
const TABLE_ROWS = 8;

export async function shownSeriesOf(
  db: Database,
  contest: Contest,
  series: Series,
  shown: readonly PlayedGame[],
): Promise<ShownSeries> {
  return {
    id: series.id,
    stage: contest.definition.stages.find(({ id }) => id === series.stage)?.title ?? 'Scrimmage',
    label: series.label,
    length: describeShape(series.terms.rules.shape),
    names: await teamNames(db, series),
    gamesWon: gamesWon(shown),
    pastResults: [await pastResultsOf(db, series, series.team0), await pastResultsOf(db, series, series.team1)],
  };
}

async function pastResultsOf(
  db: Database,
  { id, stage, status, changed_at }: Series,
  team: string,
): Promise<PastResult[]> {
  const { rows } = await listSeries(
    db,
    [
      { team0: team, stage, status: 'done' },
      { team1: team, stage, status: 'done' },
    ],
    0,
  );
  return rows
    .filter((earlier) => earlier.id !== id && (status === 'pending' || earlier.at < changed_at))
    .slice(0, PAST_RESULTS)
    .reverse()
    .map(({ label, teams, winner, gamesWon: won = [0, 0] }) => {
      const side: Seat = teams[0].id === team ? 0 : 1;
      const outcome = winner === null ? 'drew' : winner === side ? 'won' : 'lost';
      return { label, outcome, opponent: rearranged(side, teams)[1].name, gamesWon: rearranged(side, won) };
    });
}

/** The stage that is named, or else the latest that has begun and does not run beside the others. */
export async function standingsOf(db: Database, contest: Contest, wanted?: string): Promise<Standings | undefined> {
  const begun = await db
    .selectFrom('stages')
    .select('id')
    .where('contest', '=', contest.id)
    .where('status', '!=', 'waiting')
    .execute();
  const stages = contest.definition.stages.filter((stage) => begun.some(({ id }) => id === stage.id));
  const stage = stages.find(({ id }) => id === wanted) ?? stages.findLast(({ aside }) => !aside);
  if (!stage) return undefined;
  const { bracket, columns, rows } = await viewTable(db, contest.id, stage.id, 0);
  const lastRoundLeftOut = bracket?.at(-MOST_BOXES - 1)?.round ?? 0;
  const boxes = bracket?.filter(({ round }) => round > lastRoundLeftOut) ?? [];
  return { stage: stage.title, columns, bracket: boxes.length > 0 ? boxes : null, rows: rows.slice(0, TABLE_ROWS) };
}
