import { gzipSync } from 'node:zlib';
import { changeContest, editContest, findStage } from '../../server/contest/contest.ts';
import { Coordinator } from '../../server/contest/coordinator/coordinator.ts';
import { applyStageAction, voidSeries } from '../../server/contest/organiser-actions.ts';
import { readyJobs, removeJobs } from '../../server/contest/queue/queue.ts';
import { viewContest } from '../../server/contest/reports/contests.ts';
import { viewTable } from '../../server/contest/reports/tables.ts';
import { loadSeries, planGame, recordGame } from '../../server/contest/series/games.ts';
import { withSides } from '../../server/contest/series/sides.ts';
import { createContest } from '../../server/contest/setup.ts';
import { recordBuild } from '../../server/contest/submissions.ts';
import { amendTeam, findTeam } from '../../server/contest/teams.ts';
import { readDefinition } from '../../shared/contest/definition.ts';
import { nextFixture } from '../../shared/formats/series.ts';
import { writeReplay } from '../../shared/replay/file.ts';
import { enterBots, newStore } from './site.ts';

/** A real coordinator on a real database. In place of workers, the team with the lower number wins every game. */
export async function simulatedContest(engine, definition, count) {
  const store = await newStore(engine);
  const db = await store.db();
  await createContest(db, 'cup', readDefinition(definition), 7n);
  const teams = await enterBots(store, 'cup', Array(count).fill('idle'));
  // Two, as on two servers, each with its own memory.
  const coordinators = [new Coordinator(db), new Coordinator(db)];
  const self = {
    db,
    teams,
    strength: (name) => -(Number(name.slice('Team '.length)) || 3.5),
    view: () => viewContest(db, 'cup'),
    table: async (stage) => (await viewTable(db, 'cup', stage, 0)).rows.map(({ team }) => Number(team.name.slice(5))),
    act: (stage, action) =>
      editContest(db, 'cup', (change) => applyStageAction(change, findStage(change.contest, stage), action)),
    amend: (number, changes) =>
      editContest(db, 'cup', async (change) =>
        amendTeam(change, await findTeam(change.db, teams[number - 1]), changes),
      ),
    series: async (where) =>
      withSides(
        db,
        await db
          .selectFrom('series')
          .selectAll()
          .where((is) => is.and(where))
          .execute(),
      ),
    void: (id) => changeContest(db, 'cup', async (change) => voidSeries(change, await loadSeries(change.db, id))),
    async play({ id, kind, ...job }) {
      if (kind === 'build') return recordBuild(db, { id, ...job }, { kind: 'builtin' });
      const series = await loadSeries(db, id);
      const fixture = nextFixture(series.terms.rules, series.games);
      if (!fixture) return removeJobs(db, [id]);
      const { game, sides, terms } = await planGame(db, series, fixture);
      const strengths = sides.map(({ name }) => self.strength(name));
      const winner = strengths.lastIndexOf(Math.max(...strengths));
      const seats = sides.map(({ name }, seat) => {
        return { name, score: sides.length === 2 ? 0 : strengths[seat], verdict: 'ok', skipped: 0, alerts: 0 };
      });
      const result = { game, map: terms.map.name, seed: String(terms.seed), turns: 0, winner, reason: '', seats };
      const record = { result, replay: replayOf(game, terms, result), logs: sides.map(({ name }) => gzipSync(name)) };
      await recordGame(db, series, fixture, record);
      return () => recordGame(db, series, fixture, record);
    },
    async advance() {
      for (let pass = 0; pass < 3; pass++) await coordinators.reverse()[0].advance('cup');
    },
    /** Plays all that can be played. */
    async settle() {
      for (let jobs = []; ; ) {
        for (const job of jobs) await self.play(job);
        jobs = await readyJobs(db, 1000);
        if (jobs.length === 0) await self.advance();
        jobs = await readyJobs(db, 1000);
        if (jobs.length === 0) return;
      }
    },
    /** Presses whatever an organiser would press next, until there is a champion. */
    async finish() {
      for (let presses = 0; presses < 40; presses++) {
        await self.settle();
        const { champion, stages } = await self.view();
        const next = stages.find(({ ready, nextRound }) => ready || nextRound);
        if (champion && !next) return champion.name;
        if (next) await self.act(next.id, next.ready ? 'start' : 'advance');
        else await self.act(stages[0].id, 'close');
      }
      throw new Error('the contest does not end');
    },
  };
  return self;
}

/** A replay without moves. Only that of an operator's game is read when it is stored, for the version that was played. */
function replayOf(key, { map, seed }, result) {
  const [game, gameVersion] = key.split('@');
  if (gameVersion === undefined) return Buffer.from('r');
  const heading = { format: 'ringside-replay', version: 1, game, gameVersion, rulesVersion: 1 };
  return writeReplay({ ...heading, map, options: {}, seed: String(seed), moves: [], hashes: [], result });
}
