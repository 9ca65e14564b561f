import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { builtScript } from '../server/base/paths.ts';
import { editContest, findStage } from '../server/contest/contest.ts';
import { applyStageAction } from '../server/contest/organiser-actions.ts';
import { type Database, inBatches, timestamp } from '../server/store/database.ts';
import { Random } from '../shared/game/random.ts';
import { percentile, prepare, spread, startSite, until } from './support/site.ts';

const BOT = join(import.meta.dirname, 'support/idle.cpp');
const [TEAMS, ROUNDS, PAGE_LOADS] = [21, 3, 300];
const GAMES = (TEAMS * (TEAMS - 1)) / 2;

async function timed(url: string, paths: readonly string[]): Promise<number> {
  const start = performance.now();
  for (const path of paths) {
    const response = await fetch(`${url}/api${path}`);
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    await response.arrayBuffer();
  }
  return performance.now() - start;
}

async function jobsLeft(db: Database): Promise<boolean> {
  return (await db.selectFrom('jobs').select('id').limit(1).execute()).length > 0;
}

function duelRate(): number {
  const words = ['duel', 'paintball', BOT, BOT, '--tournament', '--jobs', '1', '--games', String(GAMES), '--json'];
  return GAMES / JSON.parse(String(execFileSync(process.execPath, [builtScript('cli/main.js'), ...words]))).seconds;
}

/** A round robin of single games, while a reader loads the scoreboard twice a second. */
async function contestRate(loads: number[]): Promise<number> {
  const { data, db } = await prepare(
    { format: 'round-robin' },
    Array(TEAMS).fill(zipSync({ 'idle.cpp': readFileSync(BOT) })),
  );
  const site = await startSite(data);
  await until(async () => !(await jobsLeft(db)));
  await editContest(db, 'cup', (change) => applyStageAction(change, findStage(change.contest, 'main'), 'start'));
  const start = Date.now();
  await until(() => jobsLeft(db));
  await until(
    async () =>
      loads.push(await timed(site.url, ['/contests/cup', '/contests/cup/stages/main'])) && !(await jobsLeft(db)),
    500,
  );
  const games = await db.selectFrom('games').select('finished_at').orderBy('finished_at', 'desc').execute();
  await site.stop();
  return (1000 * games.length) / (Date.parse(games[0].finished_at) - start);
}

/** A ladder with a made-up history, which goes on playing while its pages are loaded. */
async function pageTimes(teamCount: number, matches: number): Promise<number[][]> {
  const { data, db } = await prepare({ format: 'ladder' }, Array(teamCount).fill('idle'));
  await db.deleteFrom('jobs').execute();
  await db.updateTable('submissions').set({ status: 'good' }).execute();
  const bots = await db.selectFrom('submissions').select(['id', 'team']).execute();
  const random = new Random(1n);
  const seat = { name: 'Team', score: 1000, verdict: 'ok', skipped: 0, alerts: 0 };
  const result = JSON.stringify({
    game: 'paintball',
    map: 'Field1',
    seed: '1',
    turns: 150,
    winner: 0,
    reason: 'higher score',
    seats: [seat, seat],
  });
  const series = Array.from({ length: matches }, (_, at) => {
    const first = random.below(teamCount);
    const [a, b] = [bots[first], bots[(first + random.between(1, teamCount - 1)) % teamCount]];
    return {
      id: `s${at}`,
      contest: 'cup',
      stage: 'main',
      key: `game ${at}`,
      round: at + 1,
      label: '',
      terms: '{}',
      revision: at + 3,
      bots: [a, b],
      changed_at: timestamp(-random.below(600_000)),
      ...({ status: 'done', held: 0, result: JSON.stringify({ winner: random.below(2), gamesWon: [1, 0] }) } as const),
    };
  });
  await db.transaction().execute(async (into) => {
    for (const batch of inBatches(series)) {
      await into
        .insertInto('series')
        .values(batch.map(({ bots, ...row }) => row))
        .execute();
      const sides = batch.flatMap(({ id: series, revision, bots }) =>
        bots.map(({ id, team }, side) => ({ series, side, team, submission: id, revision })),
      );
      await into.insertInto('sides').values(sides).execute();
      const games = batch.map(
        ({ id, changed_at }) =>
          ({ id, series: id, number: 0, first: 0, result, shown: 1, finished_at: changed_at }) as const,
      );
      await into.insertInto('games').values(games).execute();
    }
    await into
      .updateTable('contests')
      .set({ revision: matches + 3 })
      .execute();
  });

  const site = await startSite(data);
  const starting: number[] = [];
  await until(
    async () =>
      starting.push(await timed(site.url, ['/contests/cup'])) &&
      (await db.selectFrom('standings').select('team').limit(1).executeTakeFirst()),
    20,
  );
  const [board, team]: number[][] = [[], []];
  for (let load = 0; load < PAGE_LOADS; load++) {
    const id = random.pick(bots).team;
    board.push(await timed(site.url, ['/contests/cup', '/contests/cup/stages/main']));
    team.push(await timed(site.url, ['/contests/cup', `/teams/${id}`, `/teams/${id}/series`]));
  }
  await site.stop();
  console.log(`${teamCount} teams, ${matches} matches: scoreboard ${spread(board)}; team page ${spread(team)}`);
  console.log(`  slowest answer while the ratings were worked out at start: ${Math.round(Math.max(...starting))} ms`);
  return [board, team];
}

const loads: number[] = [];
const ratios: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  const [duel, contest] = [duelRate(), await contestRate(loads)];
  ratios.push(contest / duel);
  console.log(
    `duel --tournament ${duel.toFixed(1)} matches a second, contest ${contest.toFixed(1)}, ratio ${(contest / duel).toFixed(2)}`,
  );
}
console.log(
  `Median ratio ${percentile(ratios, 0.5).toFixed(2)} (target at least 0.8). Scoreboard meanwhile: ${spread(loads)}\n`,
);

const [small, large] = [await pageTimes(108, 10_000), await pageTimes(1080, 100_000)];
const [board, team] = large.map((times, page) => (percentile(times, 0.5) / percentile(small[page], 0.5)).toFixed(2));
console.log(
  `Ten times the size takes ${board} times as long for the scoreboard, and ${team} for a team page (target at most 3)`,
);
process.exit();
