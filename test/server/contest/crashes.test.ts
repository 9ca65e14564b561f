import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { Random } from '../../../shared/game/random.ts';
import { processesNamed, pythonBot } from '../../support/bots.ts';
import { scratch, until } from '../../support/cli.ts';
import { serve } from '../../support/server.ts';
import {
  caller,
  contestant,
  contestOf,
  ENGINES,
  enterBots,
  newStore,
  openSite,
  SHORT,
  stageIs,
} from '../../support/site.ts';

const options = { turns: 12 };
const DEFINITION = contestOf([
  { id: 'group', format: 'round-robin', series: { maps: 1 }, tieBreaks: ['score'], options },
  { id: 'cup', format: 'double-elimination', entrants: [{ from: 'group', top: 4 }], series: { bestOf: 3 }, options },
]);
const UPLOADED = zipSync({ 'bot.py': Buffer.from(pythonBot()) });

/** Kills the server whenever it has stored a further random number of games. Gives the tables and every game's result, less its missed deadlines, which depend on the machine's load. */
async function playThrough(engine, random) {
  const store = await newStore(engine);
  let server = await openSite(store);
  await server.organiser.post('/contests', { id: 'cup', seed: 7, definition: DEFINITION });
  await enterBots(store, 'cup', ['random', 'random', 'strong', UPLOADED, 'random']);
  await server.organiser.post('/contests/cup/stages/group/start');
  const db = await store.db();
  const games = () => db.selectFrom('games').select('result').execute();
  for (let kills = 0, after = 0; random && kills < 4; kills++) {
    after += random.between(3, 8);
    await until(async () => expect((await games()).length).toBeGreaterThanOrEqual(after));
    await server.command.stop('SIGKILL');
    server = await serve(store.words);
  }
  const visitor = caller(server.url);
  await stageIs(visitor, 'cup', 'cup', { status: 'finished' });
  const tables = [];
  for (const stage of ['group', 'cup'])
    tables.push(String(await visitor.get(`/contests/cup/stages/${stage}/standings.csv`)));
  return { tables, games: (await games()).map(({ result }) => result.replace(/"skipped":\d+/g, '')).sort() };
}

describe('a contest that is killed at random moments', () => {
  let undisturbed;
  beforeAll(async () => {
    undisturbed = await playThrough('sqlite');
    expect(undisturbed.games.length).toBeGreaterThan(31);
  });

  test.each(ENGINES)('ends on %s as an undisturbed one does', async (engine) => {
    expect(await playThrough(engine, new Random(BigInt(engine.length)))).toEqual(undisturbed);
  });
});

test('a match that the host spoils is played again, and no bot is blamed', async () => {
  const site = await openSite(await newStore());
  await site.organiser.post('/contests', {
    id: 'cup',
    definition: contestOf([{ id: 'open', format: 'continuous-round-robin', options: { turns: 30 } }]),
  });
  const word = `slow${process.pid}`;
  for (const name of ['ann', 'bob'])
    await (await contestant(site.url, 'cup', name)).submit(
      `${word}.py`,
      pythonBot({ each: 'time.sleep(0.05); reply()' }),
    );
  await until(() => expect(processesNamed(word)).not.toEqual([]));
  const { pid } = site.command.child;
  const worker = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')
    .split(' ')
    .find((child) => processesNamed('match/pool/worker.js').includes(child));
  process.kill(Number(worker), 'SIGKILL');

  await site.command.printed(/the host failed, so the job will be run again/);
  await stageIs(site.visitor, 'cup', 'open', { played: 1 });
  const [{ games }] = (await site.visitor.get('/contests/cup/stages/open/series')).rows;
  expect(games).toMatchObject([{ result: { turns: 30, seats: [{ verdict: 'ok' }, { verdict: 'ok' }] } }]);
  expect(processesNamed(word)).toEqual([]);
});

test('a build that never finishes is stopped, a script with a syntax error fails, and the last good submission stays', async () => {
  const site = await openSite(await newStore(), [], {
    env: { RINGSIDE_BUILD_SECONDS: '1', RINGSIDE_CACHE: join(scratch(), 'cache') },
  });
  await site.organiser.post('/contests', {
    id: 'cup',
    definition: contestOf([{ id: 'open', format: 'continuous-round-robin', ...SHORT }]),
  });
  const ann = await contestant(site.url, 'cup', 'ann');
  await ann.submit('bot.py', pythonBot());
  const endless =
    '#if __INCLUDE_LEVEL__ < 60\n#include "bot.cpp"\n#include "bot.cpp"\n#endif\n#if !__INCLUDE_LEVEL__\nint main() {}\n#endif\n';
  expect(await ann.submit('bot.cpp', endless)).toMatchObject({
    status: 'failed',
    log: expect.stringMatching(/its build was stopped/),
  });
  for (const name of ['bot.py', 'bot.js'])
    expect(await ann.submit(name, 'x = (1 +\n')).toMatchObject({
      status: 'failed',
      log: expect.stringMatching(/SyntaxError/),
    });
  await ann.sees(`/teams/${ann.team}`, (team) =>
    expect(team).toMatchObject({ hasBot: true, standings: [{ rank: 1 }] }),
  );
});
