import type { Stage } from '../../../shared/contest/definition.ts';
import { matchmake } from '../../../shared/formats/matchmaking.ts';
import { rank } from '../../../shared/formats/standings.ts';
import type { Options } from '../../../shared/game/options.ts';
import { Random } from '../../../shared/game/random.ts';
import type { Pair } from '../../../shared/game/seats.ts';
import { seedOf } from '../../base/secret.ts';
import { arrange, nextLadderNumber } from '../series/arrange.ts';
import { embargoOn } from '../series/embargo.ts';
import { entryOf } from './cache.ts';
import { type StageReport, type StageRun, tableOf } from './stage-run.ts';

export function intervalMs({ intervalSeconds = 600 }: Stage): number {
  return intervalSeconds * 1000;
}

/** Arranges a game for everyone who is due one. Each is played by one of `optionChoices`. */
export async function pairLadder(run: StageRun, optionChoices: readonly (Options | undefined)[]): Promise<void> {
  const { contest, stage, cache, entrants } = run;
  const { ladder, playedAt } = cache.stage(stage.id);
  const { busy } = ladder;
  const free = new Map(entrants.filter(({ team }) => !busy.has(team)).map((version) => [version.team, version]));
  const candidates = [...free.values()].map(({ team, created_at }) => ({
    entrant: team,
    rating: ladder.entry(team).rating,
    crashes: ladder.entry(team).crashes.filter(Boolean).length,
    // A house bot is not meant to change, so it does not count as idle.
    submittedAt: cache.team({ team }).house === null ? Date.parse(created_at) : Date.now(),
    playedAt: playedAt.get(team) ?? 0,
  }));
  const first = await nextLadderNumber(run, stage);
  const random = new Random(seedOf(contest.seed, `matchmaking ${stage.id} ${first}`));
  const mayMeet = (pair: Pair<string>): boolean => !embargoOn(run.embargoes, pair, stage);
  const seats = Math.min(stage.seats ?? 2, entrants.length);
  const series = matchmake(candidates, intervalMs(stage), Date.now(), random, mayMeet, seats).map((teams, at) => ({
    key: `game ${first + at}`,
    round: first + at,
    label: '',
    submissions: teams.map((team) => entryOf(free, team)),
    shape: stage.series,
    options: random.pick(optionChoices),
  }));
  await arrange(run, stage, series);
}

export function reportLadder({ stage, cache, entrants }: StageRun): StageReport {
  const { ladder, series } = cache.stage(stage.id);
  const entries = entrants.map(({ team }) => ladder.entry(team));
  const standings = rank(
    entries.map(({ record }) => ({ record, points: 0 })),
    [
      ['rating', entries.map(({ rating }) => Math.round(10 * rating) / 10)],
      ['earliest', entrants.map(({ created_at }) => -Date.parse(created_at))],
    ],
  );
  const rows = standings.map(({ entrant, rank: place, record, merits }) => {
    const { variability, history, versions } = entries[entrant];
    return {
      team: cache.team(entrants[entrant]),
      rank: place,
      record,
      merits,
      history,
      versions: versions.map((id) => cache.versions.get(id || versions[1])?.version ?? entrants[entrant].version),
      variability: Math.round(variability),
    };
  });
  return { complete: series.size === 0, played: ladder.played, columns: ['rating', 'earliest'], table: tableOf(rows) };
}
