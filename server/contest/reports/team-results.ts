import { plural } from '../../../shared/base/text.ts';
import type { TeamResults } from '../../../shared/contest/marking.ts';
import { outcomeOf } from '../../../shared/formats/format.ts';
import { gameRanks, inSideOrder } from '../../../shared/formats/series.ts';
import type { MatchResult } from '../../../shared/replay/result.ts';
import type { Database } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import { type NamedSide, namedSides } from '../series/sides.ts';
import { findTeam } from '../teams.ts';

const GAMES_COUNTED = 500;
const LOSSES_LISTED = 5;

type Tally = [won: number, drawn: number, lost: number];
type Player = NamedSide & Pick<MatchResult['seats'][number], 'rank' | 'score' | 'verdict' | 'skipped' | 'why'>;

/** A game as one team played it. */
interface Played {
  readonly game: string;
  readonly series: string;
  readonly map: string;
  readonly own: Player;
  readonly rivals: readonly Player[];
}

/** It reads only games that have been shown, so it tells nothing that the list of the team's series does not. */
export async function teamResults(db: Database, id: string, version?: number): Promise<TeamResults> {
  const team = await findTeam(db, id);
  const games = (await shownGames(db, team.id, version)).filter(({ rivals }) => rivals.length > 0);
  const maps = new Map<string, TeamResults['maps'][number]>();
  const opponents = new Map<string, TeamResults['opponents'][number]>();
  for (const { map, own, rivals } of games) {
    const onMap = maps.get(map) ?? { name: map, record: [0, 0, 0] };
    onMap.record[outcomeAgainst(own, rivals)]++;
    maps.set(map, onMap);
    for (const rival of rivals) {
      const against = opponents.get(rival.team) ?? { id: rival.team, name: rival.name, record: [0, 0, 0] };
      against.record[outcomeAgainst(own, [rival])]++;
      opponents.set(rival.team, against);
    }
  }
  const worstFirst = (a: { record: Tally }, b: { record: Tally }): number => shareOf(a.record) - shareOf(b.record);
  return {
    games: games.length,
    maps: [...maps.values()].sort(worstFirst),
    opponents: [...opponents.values()].sort(worstFirst),
    losses: lossesToWatch(games, (rival) => shareOf(opponents.get(rival)?.record ?? [0, 0, 1])),
  };
}

async function shownGames(db: Database, team: string, version: number | undefined): Promise<Played[]> {
  const rows = await db
    .selectFrom('sides')
    .innerJoin('series', 'series.id', 'sides.series')
    .innerJoin('games', 'games.series', 'sides.series')
    .innerJoin('submissions', 'submissions.id', 'sides.submission')
    .select(['games.id', 'games.series', 'side', 'first', 'games.result'])
    .where('sides.team', '=', team)
    .where('shown', '=', 1)
    .where('series.status', '!=', 'void')
    .$if(version !== undefined, (all) => all.where('version', '=', version ?? 0))
    .orderBy('sides.revision', 'desc')
    .orderBy('games.number', 'desc')
    .limit(GAMES_COUNTED)
    .execute();
  const sidesOf = await namedSides(db, [...new Set(rows.map(({ series }) => series))]);
  return rows.map(({ id, series, side, first, result }) => {
    const played = { first, result: readColumn('games.result', result) };
    const { map, seats } = played.result;
    const sides = sidesOf(series);
    const [bySide, ranks] = [inSideOrder(first, seats, sides.length), gameRanks(played, sides.length)];
    const players = sides.map((named, at) => ({ ...bySide[at], ...named, rank: ranks[at] }));
    return { game: id, series, map, own: players[side], rivals: players.toSpliced(side, 1) };
  });
}

function outcomeAgainst(own: Player, rivals: readonly Player[]): 0 | 1 | 2 {
  return outcomeOf(
    [own, ...rivals].map(({ rank }) => rank),
    0,
  );
}

function shareOf([won, drawn, lost]: Tally): number {
  return (won + drawn / 2) / (won + drawn + lost);
}

/** The latest version's come first. Among them: its own faults, then losses to those it usually beats, then the closest. */
function lossesToWatch(games: readonly Played[], shareAgainst: (team: string) => number): TeamResults['losses'] {
  const losses = games
    .filter(({ own, rivals }) => outcomeAgainst(own, rivals) === 2)
    .map(({ own, rivals, ...game }) => {
      const [winner] = rivals.toSorted((a, b) => a.rank - b.rank);
      const margin = Math.abs(winner.score - own.score);
      const reasons = [
        own.verdict !== 'ok' && `its bot was at fault: ${own.why ?? own.verdict}`,
        own.skipped > 0 && `its bot missed ${plural(own.skipped, 'deadline')}`,
        shareAgainst(winner.team) > 0.5 && 'it usually beats this opponent',
        margin === 0 ? 'it lost with a level score' : `it lost by ${Number(margin.toFixed(2))}`,
      ];
      const kind = reasons.findIndex(Boolean);
      return { ...game, opponent: winner.name, version: own.version, why: String(reasons[kind]), kind, margin };
    })
    .sort((a, b) => b.version - a.version || a.kind - b.kind || a.margin - b.margin);
  // The same opponent on the same map would mostly show the same mistake.
  const varied = losses.filter(
    (loss) => loss === losses.find(({ opponent, map }) => opponent === loss.opponent && map === loss.map),
  );
  return varied.slice(0, LOSSES_LISTED).map(({ kind, margin, ...loss }) => loss);
}
