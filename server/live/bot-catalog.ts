import { existsSync, readdirSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { alternatives, quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { isOwnGame } from '../../shared/game/rules.ts';
import { isClutter } from '../bots/build/bot-files.ts';
import { toolsOf } from '../bots/build/language.ts';
import { findLanguage } from '../bots/build/languages.ts';
import { type BotSource, findSource, sourceOf } from '../bots/build/source.ts';
import { whyNoSandbox } from '../bots/checks/availability.ts';
import type { Entrant } from '../bots/entrant.ts';
import { findTool } from '../bots/system/toolchain.ts';
import { folderOf } from '../games/own-games.ts';
import { kitFiles, kitLanguages } from '../kits/kits.ts';
import { enter, enterSource } from '../match/enter.ts';

type Local = () => Promise<BotSource> | BotSource;

/** The bots that a request may name: built-in ones, the operator's, those in an own game's folder, and the starter kits. */
export class BotCatalog {
  private readonly building = new Map<string, Promise<Entrant>>();
  private readonly kits = new Map<Game, [string, Local][]>();

  constructor(private readonly botsFolder?: string) {}

  names(game: Game): string[] {
    const builtin = Object.keys(game.bots).map((name) => `builtin:${name}`);
    return [...builtin, ...[...this.localBots(game).keys()].map((name) => `local:${name}`)];
  }

  /** A name is only ever looked up in a listing, never joined to a path. */
  async enter(game: Game, bot: string): Promise<Entrant> {
    if (bot.startsWith('builtin:')) return enter(game, bot);
    const local = [...this.localBots(game)];
    const [name, find] =
      local.find(([known]) => bot === `local:${known}`) ??
      local.find(([known]) => bot === `local:${parse(known).name}`) ??
      [];
    if (name === undefined || find === undefined) {
      throw new InputError(`this server has no bot ${quote(bot)}: try ${alternatives(this.names(game))}`);
    }
    const sandbox = (await whyNoSandbox()) === undefined;
    const key = `${game.id}/${name}`;
    const build = async (): Promise<Entrant> => enterSource(game, await find(), { tournament: true, sandbox });
    const entrant = this.building.get(key) ?? build().finally(() => this.building.delete(key));
    this.building.set(key, entrant);
    return { ...(await entrant), name: bot.slice('local:'.length) };
  }

  private localBots(game: Game): Map<string, Local> {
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

/** An own game's kits make no real moves, so they are not offered as opponents. */
function runnableKits(game: Game): [string, Local][] {
  return (isOwnGame(game) ? [] : kitLanguages(game).map(findLanguage))
    .filter((language) => toolsOf(language).every(findTool))
    .map((language) => [`starter-${language.id}`, () => sourceOf(language.id, kitFiles(game, language), {})]);
}

function contents(folder: string): [string, Local][] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => !isClutter(name)) : [];
  return names.sort().map((name) => [name, () => findSource(join(folder, name))]);
}
