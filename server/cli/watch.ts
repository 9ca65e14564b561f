import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { COUNTDOWN_MS } from '../../shared/api/matches.ts';
import type { Game } from '../../shared/game/contract.ts';
import type { Terms } from '../../shared/game/setup.ts';
import type { Entrant } from '../bots/entrant.ts';
import { linksTo } from '../http/links.ts';
import { type RunningServer, startServer } from '../http/server.ts';
import type { LiveMatch, LivePlan } from '../live/live-match.ts';
import { seatInRoom } from '../live/plan.ts';
import type { MatchReport } from '../match/loop.ts';
import { RemoteSeat } from '../match/remote-seat.ts';
import { echoLog } from './echo.ts';
import type { PlayFlags } from './flags.ts';
import { writeOutputs } from './outputs.ts';
import { troubleReports } from './report.ts';
import { interruption, openInBrowser, say, warn } from './terminal.ts';

/** Long enough for a page to fetch the replay, when no one is at the terminal to end the command. */
export const PARTING_MS = 2000;

export interface BrowserMatch {
  readonly plan: LivePlan;
  finish(report: MatchReport): void;
  print(text: string): void;
}

interface Link {
  readonly purpose: string;
  readonly url: string;
}

export async function playInBrowser(...match: Parameters<typeof planForBrowser>): Promise<void> {
  const { plan, finish, print } = planForBrowser(...match);
  await showMatch(plan, finish, print);
}

/** A seat with no entrant is a person's. */
export function planForBrowser(
  game: Game,
  terms: Terms,
  entrants: readonly (Entrant | undefined)[],
  flags: PlayFlags,
): BrowserMatch {
  const players = entrants.map((entrant, seat) => {
    if (!entrant) return new RemoteSeat(game, seat, { name: 'human' });
    return seatInRoom(entrant, { game, seat, seed: terms.seed, notes: true, onLog: echoLog(game, seat, flags) });
  });
  const trouble = troubleReports(
    game,
    players.map(({ name }) => name),
  );
  const plan = {
    game,
    terms,
    players,
    tickMs: flags.tickMs ?? game.tickMs,
    open: flags.watch,
    practice: flags.watch && !flags.tournament,
    ...trouble,
  };
  return { plan, finish: (report) => writeOutputs(game, report, players, flags), print: flags.json ? warn : say };
}

/** Plays a match in a room of a server of its own, once someone has followed one of the links that it prints. */
export async function showMatch(plan: LivePlan, finish: (report: MatchReport) => void, print = say): Promise<void> {
  const server = await startServer({ port: 0, host: '127.0.0.1' });
  const { match, links } = await hostForBrowser(server, plan);
  print(describeLinks(links));
  openInBrowser(links[0].url);

  finish(await match.finished);
  if (process.stdout.isTTY) warn('\nThe page can now show the replay. Press Ctrl-C when you have finished.');
  await (process.stdout.isTTY ? once(interruption(), 'abort') : sleep(PARTING_MS));
  await server.close();
}

export async function hostForBrowser(
  server: RunningServer,
  plan: LivePlan,
): Promise<{ match: LiveMatch; links: Link[] }> {
  const { game, players } = plan;
  const countdownMs = game.pilot && players.some((player) => player instanceof RemoteSeat) ? COUNTDOWN_MS : 0;
  const match = await server.registry.host({ ...plan, countdownMs, awaitsAudience: true });
  server.registry.shareNotes(match.id, match.key, () => match.notes());

  const { watchUrl, seats } = linksTo(match, server.url);
  const links = seats.flatMap(({ playUrl }, seat) =>
    playUrl ? [{ purpose: `Play ${game.sides[seat].name}`, url: `${playUrl}&key=${match.key.text}` }] : [],
  );
  if (match.open) links.push({ purpose: 'Watch', url: `${watchUrl}#key=${match.key.text}` });
  return { match, links };
}

export function describeLinks(links: readonly Link[]): string {
  return links.map(({ purpose, url }) => `${purpose}: ${url}`).join('\n');
}
