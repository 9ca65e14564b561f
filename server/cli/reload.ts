import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Response, Router } from 'express';
import { messageOf } from '../../shared/base/errors.ts';
import { Secret } from '../base/secret.ts';
import { bundleGame } from '../games/bundle.ts';
import { startServer } from '../http/server.ts';
import { Cancellation, type LiveMatch } from '../live/live-match.ts';
import { interruption, openInBrowser, warn } from './terminal.ts';
import { type BrowserMatch, describeLinks, hostForBrowser, PARTING_MS } from './watch.ts';

const CHECK_EVERY_MS = 400;

/** Shows a match of the game in `folder`, and begins another in the open pages whenever the author saves a change. */
export async function showWithReloads(
  folder: string,
  first: BrowserMatch,
  prepare: () => Promise<BrowserMatch>,
): Promise<void> {
  const pages = new Pages();
  const idle = async (): Promise<undefined> => {};
  const server = await startServer({
    port: 0,
    host: '127.0.0.1',
    extend: async () => ({ routes: [pages.route], whyNotReady: idle, stop: idle, close: idle }),
  });
  const stopping = new AbortController();
  let match: LiveMatch | undefined;
  let failure: unknown;

  const show = async ({ plan, finish, print }: BrowserMatch): Promise<string> => {
    match?.cancel('The game was edited, so another match has begun.');
    const hosted = await hostForBrowser(server, plan);
    const links = hosted.links.map(({ purpose, url }) => ({ purpose, url: pages.send(purpose, url) }));
    print(describeLinks(links));
    match = hosted.match;
    void match.finished.then(finish).then(
      () => ended(),
      (error: unknown) => error instanceof Cancellation || ended(error),
    );
    return links[0].url;
  };
  // With nobody at the terminal to end the command, it ends with its match.
  const ended = (error?: unknown): void => {
    if (process.stdout.isTTY) {
      warn(`${error ? messageOf(error) : ''}\nSave the game to play again, or press Ctrl-C when you have finished.`);
    } else {
      failure = error;
      setTimeout(() => stopping.abort(), PARTING_MS);
    }
  };

  openInBrowser(await show(first));
  if (process.stdout.isTTY) void once(interruption(), 'abort').then(() => stopping.abort());
  for await (const _ of saves(folder, first.plan.game.version, stopping.signal)) {
    try {
      const next = await prepare();
      warn(`Reloaded ${next.plan.game.title}.`);
      await show(next);
    } catch (error) {
      warn(messageOf(error));
    }
  }
  await server.close();
  if (failure) throw failure;
}

/** Compares bundles rather than listen to the folder: that also sees a file imported from outside it, and any editor's way of saving. */
async function* saves(folder: string, version: string | undefined, signal: AbortSignal): AsyncGenerator<void> {
  for (let last = version; ; ) {
    await sleep(CHECK_EVERY_MS);
    if (signal.aborted) return;
    const latest = await bundleGame(folder).then((bundle) => bundle.version, messageOf);
    if (latest !== last) yield;
    last = latest;
  }
}

/** Tells each open page its link in the latest match, as server-sent events. A link's `reload` secret says which link it is. */
class Pages {
  private readonly links = new Map<string, { readonly secret: Secret; url: string; readonly pages: Set<Response> }>();

  readonly route = Router().get('/reloads/:secret', ({ params }, response, next) => {
    const link = [...this.links.values()].find(({ secret }) => secret.matches(params.secret));
    if (!link) return next();
    link.pages.add(response.once('close', () => link.pages.delete(response)));
    response.type('text/event-stream').write(`data: ${link.url}\n\n`);
  });

  /** Gives the link as it is to be printed. */
  send(purpose: string, url: string): string {
    const link = this.links.get(purpose) ?? { secret: new Secret(), url, pages: new Set() };
    this.links.set(purpose, link);
    link.url = `${url}&reload=${link.secret.text}`;
    for (const page of link.pages) page.write(`data: ${link.url}\n\n`);
    return link.url;
  }
}
