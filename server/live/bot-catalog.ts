import { existsSync, readdirSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { alternatives, quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { kitsFolder } from '../base/paths.ts';
import { isClutter } from '../bots/build/bot-files.ts';
import { toolsOf } from '../bots/build/language.ts';
import { findLanguage } from '../bots/build/languages.ts';
import { whyNoSandbox } from '../bots/checks/availability.ts';
import type { Entrant } from '../bots/entrant.ts';
import { findTool } from '../bots/system/toolchain.ts';
import { folderOf } from '../games/own-games.ts';
import { enter } from '../match/enter.ts';

/** The bots that a request may name: built-in ones, the operator's, those in an own game's folder, and the starter kits. */
export class BotCatalog {
  private readonly building = new Map<string, Promise<Entrant>>();
  private readonly kits = new Map<Game, [string, string][]>();

  constructor(private readonly botsFolder?: string) {}

  names(game: Game): string[] {
    const builtin = Object.keys(game.bots).map((name) => `builtin:${name}`);
    return [...builtin, ...[...this.localBots(game).keys()].map((name) => `local:${name}`)];
  }

  /** A name is only ever looked up in a listing, never joined to a path. */
  async enter(game: Game, bot: string): Promise<Entrant> {
    if (bot.startsWith('builtin:')) return enter(game, bot);
    const local = [...this.localBots(game)];
    const [name, path] =
      local.find(([known]) => bot === `local:${known}`) ??
      local.find(([known]) => bot === `local:${parse(known).name}`) ??
      [];
    if (name === undefined || path === undefined) {
      throw new InputError(`this server has no bot ${quote(bot)}: try ${alternatives(this.names(game))}`);
    }
    const sandbox = (await whyNoSandbox()) === undefined;
    const entrant =
      this.building.get(path) ??
      enter(game, path, { tournament: true, sandbox }).finally(() => this.building.delete(path));
    this.building.set(path, entrant);
    return { ...(await entrant), name: bot.slice('local:'.length) };
  }

  private localBots(game: Game): Map<string, string> {
    const kits = this.kits.get(game) ?? runnableKits(game);
    this.kits.set(game, kits);
    const ownFolder = folderOf(game);
    const house = ownFolder === undefined ? [] : contents(resolve(ownFolder, 'bots'));
    return new Map([
      ...kits,
      ...house,
      ...(this.botsFolder === undefined ? [] : contents(join(this.botsFolder, game.id))),
    ]);
  }
}

function runnableKits(game: Game): [string, string][] {
  return contents(join(kitsFolder, game.id))
    .filter(([id]) => toolsOf(findLanguage(id)).every(findTool))
    .map(([id, path]) => [`starter-${id}`, path]);
}

function contents(folder: string): [string, string][] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => !isClutter(name)) : [];
  return names.sort().map((name) => [name, join(folder, name)]);
}
