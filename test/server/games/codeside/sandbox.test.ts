import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { whyNoSandbox } from '../../../../server/bots/checks/availability.ts';
import { enter, seatEntrant } from '../../../../server/match/enter.ts';
import { runMatch } from '../../../../server/match/loop.ts';
import { codeside } from '../../../../shared/games/codeside/index.ts';
import { scratch } from '../../../support/cli.ts';
import { root } from '../../../support/games.ts';

process.env.RINGSIDE_CACHE = join(root, '.cache/tests');

/** Plays a few ticks with this script as the first bot, in the sandbox but without the clock. */
async function playConfined(script) {
  const folder = scratch({
    'codeside.mjs': readFileSync(join(root, 'kits/codeside/javascript/codeside.mjs')),
    'main.mjs': `import { connect } from 'node:net';\nimport { log, play } from './codeside.mjs';\n${script}`,
  });
  const entrants = [await enter(codeside, folder, { sandbox: true }), await enter(codeside, 'builtin:idle')];
  const players = entrants.map((entrant, seat) =>
    seatEntrant(entrant, { game: codeside, seat, seed: 1n, notes: true }),
  );
  const terms = { map: { name: 'Simple', text: 'generator Simple' }, seed: 1n, options: { ticks: 5 } };
  const { result } = await runMatch({ game: codeside, terms, players });
  return { ...result.seats[0], log: players[0].botLog.text() };
}

describe.skipIf((await whyNoSandbox()) !== undefined)('in the sandbox (needs bubblewrap)', () => {
  test("a bot has its connection to the game, but not to this test's server", async () => {
    const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const seat = await playConfined(`
      const start = (outcome) => play(({ tick }) => (log(outcome + tick), {}));
      connect(${server.address().port}, '127.0.0.1')
        .on('connect', () => start('reached '))
        .on('error', () => start('refused '));`);
    server.close();
    expect(seat).toMatchObject({ verdict: 'ok', log: 'refused 0\nrefused 1\nrefused 2\nrefused 3\nrefused 4\n' });
  });

  test("a bot's exit status comes through the relay", async () => {
    const seat = await playConfined('play(({ tick }) => (tick < 2 ? {} : process.exit(7)));');
    expect(seat).toMatchObject({ verdict: 'crashed', why: 'it exited with status 7' });
  });

  test('a bot that takes too much memory is out', async () => {
    const seat = await playConfined('const kept = Buffer.alloc(320 * 2 ** 20, 1); setInterval(() => kept, 1000);');
    expect(seat.verdict).toBe('memory');
  });
});
