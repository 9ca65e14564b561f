import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { postgres } from '../support/daemons.ts';
import { Product, Visitor } from './product.ts';
import { sha256 } from './record-stored.ts';
import { pinnedFolder, releasesIn } from './releases.ts';

const outside = process.env.RINGSIDE_RELEASED;
const SAMPLES = [
  ...releasesIn(pinnedFolder).map(({ name, folder }) => [name, join(folder, 'stored')]),
  ...(outside ? releasesIn(outside) : []).map(({ name, folder }) => [`${name} (from RINGSIDE_RELEASED)`, folder]),
];

const product = new Product();
afterAll(() => product.close());

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
const hashesIn = (folder) =>
  Object.fromEntries(filesIn(folder).map((path) => [path, sha256(readFileSync(join(folder, path)))]));

/** Opening a sample may change it, so each test has a copy, with its `.gz` files unpacked. */
function copyOf(sample) {
  const copy = product.folder();
  for (const path of filesIn(sample)) {
    const bytes = readFileSync(join(sample, path));
    mkdirSync(join(copy, path, '..'), { recursive: true });
    writeFileSync(join(copy, path.replace(/\.gz$/, '')), path.endsWith('.gz') ? gunzipSync(bytes) : bytes);
  }
  return copy;
}

async function restored(copy, store) {
  await product.run(['restore', join(copy, 'site.backup'), ...store]);
  return store;
}

const STORES = {
  'its data folder': async (copy) => ['--data', join(copy, 'site')],
  'its backup, in SQLite,': (copy) => restored(copy, ['--data', join(copy, 'restored')]),
  'its backup, in PostgreSQL,': async (copy) => restored(copy, ['--database', await postgres()]),
};

describe.each(SAMPLES)('of what %s stored,', (_name, sample) => {
  const expected = JSON.parse(readFileSync(join(sample, 'expected.json'), 'utf8'));

  test.for(Object.keys(STORES))('%s gives every answer again, and plays its final', async (store) => {
    const { url, stop } = await product.serve(await STORES[store](copyOf(sample)));
    const people = new Map([[null, new Visitor(url)]]);
    for (const name of new Set(expected.answers.flatMap(({ as }) => as ?? []))) {
      people.set(name, new Visitor(url));
      await people.get(name).ask('POST', 'session', { name, password: expected.password });
    }
    for (const [name, token] of Object.entries(expected.tokens ?? {}))
      expect(await new Visitor(url, token).ask('GET', 'me')).toMatchObject({ name });
    for (const { as, route, answer } of expected.answers)
      expect(await people.get(as).ask('GET', route), route).toMatchObject(answer);
    for (const { as, route, sha256: hash } of expected.files)
      expect(sha256(await people.get(as).ask('GET', route)), route).toBe(hash);

    const organiser = people.get('organiser');
    await organiser.ask('POST', 'contests/cup/stages/final/start');
    const { champion } = await organiser.waitForStage('cup', 'final', 'finished');
    const { rows } = await organiser.ask('GET', 'contests/cup/stages/final/series');
    const final = rows.find(({ label }) => label === 'Final');
    expect(champion).toEqual(final.teams[final.winner]);
    // A game is also over when a stored bot no longer builds.
    const seats = rows.flatMap(({ games }) => games.flatMap(({ result }) => result.seats));
    expect(new Set(seats.map(({ verdict }) => verdict))).toEqual(new Set(['ok']));
    await stop();
  });

  test('a finished tournament gives the same output, and an interrupted one the same games', async () => {
    const folder = join(copyOf(sample), 'tournament');
    const before = hashesIn(folder);
    const interrupted = product.folder();
    cpSync(folder, interrupted, { recursive: true });
    const resume = (data) => product.json([...expected.tournament.arguments, '--data', data]);
    const lastRound = readdirSync(folder)
      .filter((name) => name.startsWith('round-'))
      .sort()
      .at(-1);
    const journal = join(interrupted, 'tournament.jsonl');
    writeFileSync(journal, readFileSync(journal, 'utf8').replace(/[^\n]+\n$/, ''));
    for (const round of ['round-1', lastRound]) rmSync(join(interrupted, round), { recursive: true });

    expect(await resume(folder)).toMatchObject(expected.tournament.output);
    expect(hashesIn(folder)).toMatchObject(before);
    expect(await resume(interrupted)).toMatchObject(expected.tournament.output);
    expect(hashesIn(join(interrupted, lastRound))).toEqual(hashesIn(join(folder, lastRound)));
    expect(readdirSync(interrupted), 'a round that was over is not played again').not.toContain('round-1');
  });

  test.for(Object.keys(expected.replays))('the replay of %s verifies, with its result', async (game) => {
    const { ok, result } = await product.json(['verify', join(sample, 'replays', `${game}.replay`)]);
    const { turns, winner, seats } = result;
    expect(ok).toBe(true);
    expect({ turns, winner, scores: seats.map(({ score }) => score) }).toEqual(expected.replays[game]);
  });
});
