/** The server knows this script by its name, and sends it with a policy that allows no request: see server/http/app.ts. */
import { InputError } from '../../../../shared/base/errors.ts';
import type { Game } from '../../../../shared/game/contract.ts';
import { defineGame } from '../../../../shared/game/define-game.ts';
import { findGame } from '../../../../shared/games/index.ts';
import { mainFileOf, type Report, type Trial } from './messages.ts';
import { addressOf, Modules } from './modules.ts';
import { NodeParts } from './node-parts.ts';
import { Referee } from './referee.ts';
import { SourceError } from './syntax.ts';

const report: (report: Report) => void = postMessage.bind(globalThis);
let modules: Modules | undefined;

addEventListener('message', ({ data }: MessageEvent<Trial>) => void play(data).catch(fail), { once: true });
addEventListener('unhandledrejection', (event) => fail(event.reason, event));
addEventListener('error', (event) => fail(event.error ?? event.message, event));

async function play(trial: Trial): Promise<void> {
  if (import.meta.env.PROD && (await canFetch()))
    throw new InputError('The bot was not run: a proxy has removed the Content-Security-Policy that keeps it offline');
  const referee = new Referee(await gameOf(trial), trial, report);
  const node = new NodeParts(referee);
  modules = new Modules(trial.sources, node.builtins);
  node.installGlobals(() => modules?.lineIn(new Error().stack));
  report({ kind: 'started' });
  await modules.run(mainFileOf(trial.sources));
  // A bot that reads its lines in an asynchronous loop plays the whole match meanwhile.
  await new Promise((resolve) => setTimeout(resolve));
  await node.feed();
  if (!referee.isOver) throw new InputError('The bot stopped reading its input before the match was over');
}

function canFetch(): Promise<boolean> {
  return fetch('data:,').then(
    () => true,
    () => false,
  );
}

async function gameOf({ game, rules }: Trial): Promise<Game> {
  if (rules === undefined) return findGame(game);
  const script = await import(/* @vite-ignore */ addressOf(rules));
  return defineGame(script.default, script.source);
}

function fail(error: unknown, event?: Event): void {
  event?.preventDefault();
  const text = error instanceof SourceError || error instanceof InputError ? error.message : String(error);
  const stack = error instanceof Error ? error.stack : undefined;
  const at = error instanceof SourceError ? error.at : modules?.lineIn(stack);
  report({ kind: 'failed', text: modules?.inWords(text) ?? text, at });
}
