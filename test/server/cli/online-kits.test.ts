import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { scratch, start, until } from '../../support/cli.ts';
import { root } from '../../support/games.ts';
import { runInProcess } from '../../support/in-process.ts';
import { badNetwork, IDLE } from '../../support/online.ts';
import { serve, socketBot } from '../../support/server.ts';
import { caller } from '../../support/site.ts';

const RUNNERS = { python: ['python3', 'online.py'], javascript: [process.execPath, 'online.mjs'] };
const SHORT = { paintball: { turns: 6 }, pacghost: { turns: 4 }, codeside: { ticks: 10 }, battlecode: { rounds: 4 } };

let server;
const children = [];

beforeAll(async () => {
  server = await serve(['--games', join(root, 'examples'), '--jobs', 0]);
});
afterAll(() => {
  for (const child of children) child.kill();
});

/** A command in this process takes over its output, so they run one at a time. */
let writing = Promise.resolve();
function kit(game, language) {
  const [word, folder] = [game === 'fences' ? join(root, 'examples', game) : game, scratch()];
  writing = writing.then(() => runInProcess(['new', word, language, folder, '--websocket']));
  return writing.then(() => folder);
}

function run(language, cwd, words) {
  const [program, script] = RUNNERS[language];
  const child = spawn(program, [script, ...words], { cwd });
  children.push(child);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return { printed: (pattern) => until(() => pattern.exec(output) ?? expect(output).toMatch(pattern)) };
}

async function play(game, name, others = [{ bot: 'builtin:idle' }]) {
  return server.create({ game, options: SHORT[game], tickMs: 0, seats: [{ bot: `online:${name}` }, ...others] });
}

const seatsOf = async (id) => (await server.call(`/matches/${id}`)).body.result.seats;

async function logOf(runner, id) {
  const [, key] = await runner.printed(new RegExp(`${id}#key=(\\w+)`));
  const notes = await caller(server.url).ok('GET', `/matches/${id}/notes`, undefined, {
    Authorization: `Bearer ${key}`,
  });
  return notes[0].map(({ log }) => log);
}

test.concurrent.each([
  ['tanks', 'python'],
  ['pacghost', 'javascript'],
  ['battlecode', 'javascript'],
  ['fences', 'python'],
  ['codeside', 'python'],
  ['codeside', 'javascript'],
])('the %s kit in %s plays online', async (game, language) => {
  const name = `${game}-${language}`;
  const folder = await kit(game, language);
  // CodeSide's kits draw only when they shoot, which takes longer than this match.
  const main = join(folder, language === 'python' ? 'main.py' : 'main.mjs');
  if (game === 'codeside') writeFileSync(main, readFileSync(main, 'utf8').replace(/if \(?shoot\)?/, 'if (1)'));
  const runner = run(language, folder, [server.url, '--name', name]);
  await runner.printed(/is online/);
  const { id } = await play(game, name);
  await runner.printed(/Match \w+: rank/);
  expect((await seatsOf(id))[0]).toMatchObject({ verdict: 'ok', skipped: 0 });
  if (game === 'codeside') expect((await logOf(runner, id)).join('')).toMatch(/^@line /m);
});

test.concurrent.each([
  ['python', 'main.py', 'import sys; print("hello", file=sys.stderr, flush=True)\n'],
  ['javascript', 'main.mjs', 'console.error("hello");\n'],
])(
  'the runner in %s sends the log, plays on after a cut, and says why it is refused',
  async (language, entry, greeting) => {
    const [folder, network] = await Promise.all([kit('paintball', language), badNetwork(server.url)]);
    writeFileSync(join(folder, entry), greeting + readFileSync(join(folder, entry), 'utf8'));
    const runner = run(language, folder, [network.url, '--name', language]);
    await runner.printed(/is online/);
    await run(language, folder, [server.url, '--name', language]).printed(/The server says: the name "\w+" is taken/);

    const { id, seats } = await play('paintball', language, [{ remote: true }]);
    socketBot(seats[1].botUrl, (state) => {
      if (state.startsWith('3')) network.cut();
      return IDLE;
    });
    await runner.printed(/Match \w+: rank/);
    expect((await seatsOf(id))[0]).toMatchObject({ verdict: 'ok', skipped: 0 });
    expect((await logOf(runner, id))[0]).toContain('hello\n');
  },
);

test.concurrent("connect plays two seats of an operator's game, of which it has no rules", async () => {
  const cwd = scratch({ 'bot.py': 'import sys\nfor line in sys.stdin: print(\'"north"\', flush=True)\n' });
  const bot = start(['connect', server.url, 'bot.py', '--game', 'fences', '--name', 'walker', '--games', 2], { cwd });
  await bot.printed(/is online/);
  const { id } = await play('fences', 'walker', [{ bot: 'builtin:random' }, { bot: 'online:walker' }]);
  await bot.printed(/(Match .*\n.*){2}/s);
  const own = { name: 'walker', verdict: 'ok', skipped: 0 };
  expect(await seatsOf(id)).toMatchObject([own, {}, own]);
});
