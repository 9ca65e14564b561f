import type { PastResult, ReelGame, ShownSeries, Standings } from '../../shared/broadcast/overlay.ts';
import type { SeriesSummary } from '../../shared/contest/views.ts';
import { OUTCOMES, outcomeOf, ranksIn } from '../../shared/formats/format.ts';
import {
  describeShape,
  gamePoints,
  gamesWon,
  inSeatOrder,
  nextFixture,
  type PlayedGame,
  regularGames,
  seriesResult,
  tieBreakGames,
} from '../../shared/formats/series.ts';
import type { Contest } from '../contest/contest.ts';
import { listSeries } from '../contest/reports/series.ts';
import { viewTable } from '../contest/reports/tables.ts';
import type { Series } from '../contest/series/games.ts';
import type { Database } from '../store/database.ts';

// What a broadcast shows between games. It is made only from what the public routes tell, so it gives nothing away.

const PAST_RESULTS = 5;
const REEL_GAMES = 3;
const MOST_BOXES = 16;
const TABLE_ROWS = 8;

export async function shownSeriesOf(
  db: Database,
  contest: Contest,
  series: Series,
  shown: readonly PlayedGame[],
): Promise<ShownSeries> {
  const sides = series.sides.length;
  const points = sides === 1 ? [totalScore(shown)] : gamePoints(shown, sides);
  const earlier = await Promise.all(series.sides.map(({ team }) => earlierSeries(db, series, { team })));
  const teams = series.sides.map(({ team }) => team);
  return {
    id: series.id,
    stage: contest.definition.stages.find(({ id }) => id === series.stage)?.title ?? 'Scrimmage',
    label: series.label,
    length: describeShape(series.terms.rules.shape, sides),
    names: series.sides.map(({ name }) => name),
    gamesWon: gamesWon(shown, sides),
    points: sides === 2 ? undefined : points,
    pastResults: await Promise.all(series.sides.map(({ team }) => pastResultsOf(db, series, team))),
    form: teams.map((team, side) =>
      earlier[side]
        .slice(0, PAST_RESULTS)
        .reverse()
        .map((one) => outcomeFor(team, one)),
    ),
    tieBreak: tieBreakOf(series, shown),
    headToHead: sides === 2 ? headToHead(earlier[0], teams) : undefined,
  };
}

function tieBreakOf({ terms: { rules }, sides }: Series, shown: readonly PlayedGame[]): ShownSeries['tieBreak'] {
  if (!rules.decisive) return undefined;
  return {
    after: regularGames(rules),
    games: tieBreakGames(rules),
    scoreDecides: rules.scoreDecides,
    favourite: sides[rules.favourite].name,
    decidedBy: nextFixture(rules, shown) ? undefined : seriesResult(rules, shown).decidedBy,
  };
}

function totalScore(games: readonly PlayedGame[]): number {
  return games.reduce((sum, { result }) => sum + result.seats[0].score, 0);
}

/** The latest first, as many as fit on a page. A series that is shown again does not tell of those after it. */
async function earlierSeries(
  db: Database,
  { id, status, changed_at }: Series,
  filter: { team: string; stage?: string },
): Promise<SeriesSummary[]> {
  const { rows } = await listSeries(db, { ...filter, status: 'done' }, 0);
  return rows.filter((earlier) => earlier.id !== id && (status === 'pending' || earlier.at < changed_at));
}

function outcomeFor(
  team: string,
  { teams, winner = null, gamesWon = [], ranks }: SeriesSummary,
): PastResult['outcome'] {
  return OUTCOMES[
    outcomeOf(
      ranksIn({ winner, gamesWon, ranks }),
      teams.findIndex(({ id }) => id === team),
    )
  ];
}

function headToHead(earlier: readonly SeriesSummary[], [team, rival]: readonly string[]): ShownSeries['headToHead'] {
  const outcomes = earlier
    .filter(({ teams }) => teams.length === 2 && teams.some(({ id }) => id === rival))
    .map((meeting) => outcomeFor(team, meeting));
  const count = (wanted: PastResult['outcome']): number => outcomes.filter((outcome) => outcome === wanted).length;
  return [count('won'), count('lost'), count('drew')];
}

/** The latest games that a team has been seen to win, the oldest first. */
export async function reelOf(db: Database, team: string): Promise<ReelGame[]> {
  const { rows } = await listSeries(db, { team, status: 'done' }, 0);
  const wins = rows.toReversed().flatMap(({ label, teams, games }) =>
    games.flatMap(({ id, first, result: { winner } }, number) => {
      if (winner === null || inSeatOrder(first, teams).at(winner)?.id !== team) return [];
      const names = teams.map(({ name }) => name);
      return [{ match: id, label: `${label ? `${label}, game` : 'Game'} ${number + 1}`, first, names }];
    }),
  );
  return wins.slice(-REEL_GAMES);
}

async function pastResultsOf(db: Database, series: Series, team: string): Promise<PastResult[]> {
  return (await earlierSeries(db, series, { team, stage: series.stage }))
    .slice(0, PAST_RESULTS)
    .reverse()
    .map((earlier) => {
      const { label, teams, gamesWon: won = [], ranks, games } = earlier;
      const side = teams.findIndex((other) => other.id === team);
      return {
        label,
        outcome: outcomeFor(team, earlier),
        opponent: teams
          .toSpliced(side, 1)
          .map(({ name }) => name)
          .join(', '),
        gamesWon: inSeatOrder(side, won),
        decidedBy: earlier.decidedBy,
        rank: ranks?.[side],
        score: teams.length === 1 && games.length > 0 ? totalScore(games) / games.length : undefined,
      };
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
