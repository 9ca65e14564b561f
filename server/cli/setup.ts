import { availableParallelism } from 'node:os';
import { InputError } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { type MapFile, readMap, type Terms } from '../../shared/game/setup.ts';
import { findGame, installGame, knownGame } from '../../shared/games/index.ts';
import { statOf } from '../base/files.ts';
import { cgroupWarning, whyNoSandbox } from '../bots/checks/availability.ts';
import type { Conditions, Entrant } from '../bots/entrant.ts';
import { findMap, settleTerms } from '../games/maps.ts';
import type { MatchFlags } from './flags.ts';
import { warn } from './terminal.ts';

/** A GAME on the command line is an id, or a folder if it holds a slash. */
export async function gameFrom(word: string): Promise<Game> {
  if (/[\\/]|^\.\.?$/.test(word)) return gameInFolder(word);
  if (!knownGame(word) && statOf(word)?.isDirectory())
    throw new InputError(`there is no game ${quote(word)}: for the game in that folder, write ./${word}`);
  return findGame(word);
}

export async function gameInFolder(folder: string): Promise<Game> {
  const game = await (await import('../games/own-games.ts')).loadGame(folder);
  installGame(game);
  return game;
}

/** Checks the map, the seed and the options before any bot is built. */
export function termsFrom(game: Game, flags: MatchFlags, seats?: number): Terms {
  const map = flags.map === undefined ? undefined : findMap(game, flags.map);
  const terms = settleTerms(game, { map, seed: flags.seed, options: flags.set, seats });
  if (flags.map !== undefined) warnOfFlaws(game, terms.map);
  return terms;
}

function warnOfFlaws(game: Game, map: MapFile): void {
  for (const flaw of game.maps.flaws(readMap(game, map)))
    warn(`Warning: ${map.name} is not fit for a contest: ${flaw}.`);
}

export async function conditionsFrom({ tournament, hangMs }: MatchFlags): Promise<Conditions> {
  if (!tournament) return {};
  const why = await whyNoSandbox();
  const warning = why === undefined ? cgroupWarning() : `bots run with the clock but without a sandbox, because ${why}`;
  if (warning !== undefined) warn(`Warning: ${warning}.`);
  return { tournament, hangMs, sandbox: why === undefined };
}

/** With a clock, no more matches run at once than leaves each spawned bot a core. */
export function jobsFor(
  { jobs, tournament }: MatchFlags & { jobs?: number },
  entrants: readonly Entrant[],
  seats: number,
): number {
  const cores = availableParallelism();
  const spawnedInMatch = Math.min(seats, entrants.filter(({ kind }) => kind === 'program').length);
  if (!tournament || spawnedInMatch === 0) return jobs ?? cores;
  const most = Math.max(1, Math.floor(cores / spawnedInMatch));
  if (jobs !== undefined && jobs > most)
    warn(`Warning: playing ${most} at a time, not ${jobs}, so that each bot has a core to itself.`);
  return Math.min(jobs ?? most, most);
}

/** Numbers the later copies of a name. */
export function withOwnNames(entrants: readonly Entrant[]): Entrant[] {
  const taken = new Set<string>();
  return entrants.map((entrant) => {
    let { name } = entrant;
    for (let copy = 2; taken.has(name); copy++) name = `${entrant.name} (${copy})`;
    taken.add(name);
    return { ...entrant, name };
  });
}
