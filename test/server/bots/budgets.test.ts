import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cpuSecondsAt } from '../../../server/bots/program.ts';
import { settleTerms } from '../../../server/games/maps.ts';
import { enter, seatEntrant } from '../../../server/match/enter.ts';
import { runMatch } from '../../../server/match/loop.ts';
import { startGame } from '../../../shared/game/setup.ts';
import { codeside } from '../../../shared/games/codeside/index.ts';
import { findGame } from '../../../shared/games/index.ts';
import { scratch } from '../../support/cli.ts';
import { root } from '../../support/games.ts';

process.env.RINGSIDE_CACHE = join(root, '.cache/tests');

test.each([
  [{}, 92],
  [{ ticks: 100 }, 22],
  [{ ticks: 10_000 }, 220],
  [{ properties: '{"max_tick_count": 7200}' }, 164],
])('with the options %j, a CodeSide bot has %d s of CPU time', (options, seconds) => {
  const world = startGame(codeside, settleTerms(codeside, { options }));
  expect(cpuSecondsAt(codeside, codeside.sight(world, 0), 0)).toBe(seconds);
});

test.each([
  ['paintball', 999, 600],
  ['pacghost', 499, 600],
  ['pacghost', 9999, 5002],
  ['tanks', 700, 715],
  ['battlecode', 2499, 600],
])('in %s at turn %d, a bot may have used %d s', (id, turn, seconds) => {
  expect(cpuSecondsAt(findGame(id), { turn, scores: [0, 0] }, 0)).toBe(seconds);
});

test("the sandbox holds a bot to its match's budget", async () => {
  // A hundredth of the real budget, so that the bot need not spin for long.
  const game = { ...codeside, cpuSeconds: (sight) => codeside.cpuSeconds(sight) / 100 };
  const folder = scratch({
    'bot.py': [
      'import socket, sys',
      'line = socket.create_connection((sys.argv[1], int(sys.argv[2])))',
      'line.sendall(len(sys.argv[3]).to_bytes(4, "little") + sys.argv[3].encode())',
      'while True: pass',
    ].join('\n'),
  });
  const entrants = [await enter(game, folder, { sandbox: true }), await enter(game, 'builtin:idle')];
  const players = entrants.map((entrant, seat) => seatEntrant(entrant, { game, seat, seed: 1n }));
  const { result } = await runMatch({ game, terms: settleTerms(game, { options: { ticks: 250 } }), players });
  expect(result.seats[0]).toMatchObject({ verdict: 'timeout', why: 'it used more than 0.25 s of CPU time' });
});
