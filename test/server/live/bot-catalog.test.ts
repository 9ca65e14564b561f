import { join } from 'node:path';
import { expect, test } from 'vitest';
import { settleTerms } from '../../../server/games/maps.ts';
import { BotCatalog } from '../../../server/live/bot-catalog.ts';
import { seatEntrant } from '../../../server/match/enter.ts';
import { runMatch } from '../../../server/match/loop.ts';
import { paintball as game } from '../../../shared/games/paintball/index.ts';
import { pythonBot } from '../../support/bots.ts';
import { scratch } from '../../support/cli.ts';
import { root } from '../../support/games.ts';

process.env.RINGSIDE_CACHE = join(root, '.cache/tests');

test("a server's local bots and starter kits play in the sandbox", async () => {
  const before = `print(os.uname().nodename, os.path.exists("${join(root, 'package.json')}"), file=sys.stderr)`;
  const catalog = new BotCatalog(scratch({ 'paintball/curious.py': pythonBot({ before }) }));
  const entrants = [await catalog.enter(game, 'local:curious'), await catalog.enter(game, 'local:starter-python')];
  const players = entrants.map((entrant, seat) => seatEntrant(entrant, { game, seat, seed: 1n, notes: true }));
  const { result } = await runMatch({ game, terms: settleTerms(game, { options: { turns: 3 } }), players });
  expect(result.seats).toMatchObject([{ verdict: 'ok' }, { verdict: 'ok' }]);
  expect(players[0].botLog.text()).toBe('ringside False\n');
  expect(entrants[1].program.confinement.limits.memoryMb).toBe(256);
});
