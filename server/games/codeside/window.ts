import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { COUNTDOWN_MS } from '../../../shared/api.ts';
import { codeside } from '../../../shared/games/codeside/index.ts';
import { type Pair, perSeat } from '../../../shared/seats.ts';
import { interruption, openInBrowser, say, warn } from '../../cli/terminal.ts';
import { linksTo } from '../../http/links.ts';
import { startServer } from '../../http/server.ts';
import type { Match, MatchReport } from '../../match/loop.ts';
import { RemoteSeat } from '../../seats/remote.ts';

/** Long enough for the page to fetch the replay, when no one is at the terminal. */
const PARTING_MS = 2000;

/** Where the original opens its window, a page shows the game. `people` says which seats play by keyboard. */
export async function playInWindow(
  plan: Pick<Match, 'terms' | 'players' | 'onFault'>,
  people: Pair<boolean>,
  finish: (report: MatchReport) => void,
): Promise<void> {
  const server = await startServer({ port: 0, host: '127.0.0.1' });
  const players = perSeat((seat) =>
    people[seat] ? new RemoteSeat(codeside, seat, { name: plan.players[seat].name }) : plan.players[seat],
  );
  const countdownMs = people.includes(true) ? COUNTDOWN_MS : 0;
  const room = { game: codeside, countdownMs, tickMs: codeside.tickMs, open: true, awaitsAudience: true };
  const match = await server.arena.host({ ...plan, ...room, players });
  const { id, key } = match;
  server.arena.shareNotes(id, key, () => match.notes());

  const { watchUrl, seats } = linksTo(match, server.url);
  const toPlay = seats.flatMap(({ playUrl }) => (playUrl ? [`${playUrl}&key=${key.text}`] : []));
  const toWatch = `${watchUrl}#key=${key.text}`;
  say([...toPlay.map((url) => `Play: ${url}`), `Watch: ${toWatch}`].join('\n'));
  openInBrowser(toPlay[0] ?? toWatch);

  finish(await match.finished);
  if (process.stdout.isTTY) {
    warn('Press Ctrl-C when you have finished with the page.');
    await once(interruption(), 'abort');
  } else await sleep(PARTING_MS);
  await server.close();
}
