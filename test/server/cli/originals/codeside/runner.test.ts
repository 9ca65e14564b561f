import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readOriginalReplay } from '../../../../../shared/games/codeside/original-replay.ts';
import { actionBytes, ints, string } from '../../../../shared/games/codeside/support.ts';
import { ringside, ringsideJson, scratch, start } from '../../../../support/cli.ts';
import { root } from '../../../../support/games.ts';

const TICKS = 30;
const KIT = join(root, 'kits/codeside/javascript');
const BATCH = ['codeside', '--config', 'config.json', '--batch-mode', '--save-results', 'results.json'];

function folderWith(player) {
  const options_preset = { Custom: { level: 'Simple', properties: { max_tick_count: TICKS } } };
  const config = { seed: 0, options_preset, players: ['Quickstart', player] };
  return scratch({ 'config.json': JSON.stringify(config).replace('"seed":0', '"seed":18446744073709551615') });
}

const resultsIn = (cwd) => JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8'));

/** Runs the config with a bot that sends these bytes, and gives all that the bot was sent. */
async function exchange(cwd, bytes, ...flags) {
  const runner = start([...BATCH, ...flags], { cwd });
  const [, port] = await runner.printed(/on 127.0.0.1:(\d+)/);
  const chunks = [];
  const socket = connect(Number(port), '127.0.0.1').on('data', (chunk) => chunks.push(chunk));
  socket.on('error', () => {}).write(Buffer.concat(bytes));
  await new Promise((resolve) => socket.on('close', resolve));
  expect((await runner.finished).status).toBe(0);
  return Buffer.concat(chunks);
}

describe('ringside codeside', () => {
  test("it plays a TCP bot, saves the original's files, and repeats the same states", async () => {
    const cwd = folderWith({ Tcp: { port: 0, token: 'secret' } });
    const bot = (velocity) => {
      const move = [{ unit: 4, velocity, aimX: 0, aimY: 0 }];
      return [string('secret'), ...Array(TICKS).fill(actionBytes(move, 'old'))];
    };
    const sent = await exchange(cwd, bot(-2), '--save-replay', 'game.rep');
    expect(sent.at(-1)).toBe(0);
    const fine = '    {\n      "crashed": false,\n      "comment": null\n    }';
    expect(readFileSync(join(cwd, 'results.json'), 'utf8')).toBe(
      `{\n  "players": [\n${fine},\n${fine}\n  ],\n  "results": [\n    0,\n    0\n  ],\n  "seed": 18446744073709551615\n}`,
    );
    const sights = readOriginalReplay(readFileSync(join(cwd, 'game.rep')));
    expect(sights[TICKS].units[1].x).toBeCloseTo(37.5, 6);

    expect((await exchange(cwd, bot(5), '--repeat', 'game.rep')).equals(sent)).toBe(true);
    expect(resultsIn(cwd).seed).toBeNull();
  });

  test.each([
    [/wrong token/, { token: 'secret' }, [string('guess')]],
    [/tag of its message is 7/, {}, [string('any'), ints(7)]],
    [/silent for 0.05 s in tick 0/, { timeout: 0.05 }, [string('any')]],
  ])('a bot crashes for good, and the game goes on: %s', async (comment, settings, bytes) => {
    const cwd = folderWith({ Tcp: { port: 0, ...settings } });
    await exchange(cwd, bytes);
    expect(resultsIn(cwd).players[1]).toEqual({ crashed: true, comment: expect.stringMatching(comment) });
  });

  test('a bot that never connects has crashed', async () => {
    const cwd = folderWith({ Tcp: { port: 0, accept_timeout: 0 } });
    await ringside(BATCH, { cwd });
    expect(resultsIn(cwd).players[1].comment).toMatch(/^Player crashed: it did not connect/);
  });

  test('a port that is taken is named', async () => {
    const holder = createServer().listen(0, '127.0.0.1');
    await once(holder, 'listening');
    const outcome = await ringside(BATCH, { cwd: folderWith({ Tcp: { port: holder.address().port } }) });
    holder.close();
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringMatching(/127.0.0.1:\d+: it is in use/) });
  });
});

describe('bots that Ringside starts', () => {
  const game = (bot, ...flags) => [
    'play',
    'codeside',
    bot,
    'builtin:quickstart',
    '--seed',
    3,
    '--set',
    'ticks=200',
    ...flags,
  ];

  test('a bot plays over TCP, its drawings reach its log, and debug finds it unchanged', async () => {
    const cwd = scratch();
    const { seats } = await ringsideJson(game(KIT, '--map', 'Pit', '--logs', '.', '--replay', 'game.replay'), { cwd });
    expect(seats[0]).toMatchObject({ verdict: 'ok', alerts: 0 });
    expect(readFileSync(join(cwd, 'seat-0.log'), 'utf8')).toMatch(/^@line /m);
    expect(await ringsideJson(['debug', 'game.replay', KIT, '--seat', 0], { cwd })).toMatchObject({ same: true });
  });

  test('a bot that exits without connecting has crashed, and what it printed is shown', async () => {
    const { stderr } = await ringside(game('cmd:echo no port for me; exit 3; :'));
    expect(stderr).toMatch(/crashed, because it exited with status 3.\s+no port for me/);
  });
});
