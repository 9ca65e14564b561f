import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { withPath } from '../base/files.ts';
import { kitsFolder } from '../base/paths.ts';
import { listFolder } from '../bots/build/bot-files.ts';
import { detect } from '../bots/build/detect.ts';
import { findLanguage } from '../bots/build/languages.ts';
import { writeKit } from './new.ts';
import { gameFrom } from './setup.ts';
import { say } from './terminal.ts';

const RUNNERS: Readonly<Record<string, string>> = { python: 'python3 online.py', javascript: 'node online.mjs' };

/** Writes a game's usual kit, and beside it the runner that keeps it online. One runner serves every game. */
export async function writeWebsocketKit(gameWord: string, languageName: string, folder: string): Promise<void> {
  const game = await gameFrom(gameWord);
  const language = findLanguage(languageName);
  const command = RUNNERS[language.id];
  if (command === undefined)
    throw new InputError(`there is no websocket kit in ${language.title}: try python or javascript, or "connect"`);
  await writeKit(gameWord, languageName, folder);

  const { entry } = detect(folder, listFolder(folder), {});
  const runner = join(kitsFolder, 'websocket', language.id);
  for (const file of readdirSync(runner).filter((name) => /\.(py|mjs)$/.test(name))) {
    const text = readFileSync(join(runner, file), 'utf8')
      .replace(/(?<=GAME = ["'])[^"']+/, () => game.id)
      .replace(/(?<=ENTRY = ["'])[^"']+/, () => entry);
    withPath(folder, () => writeFileSync(join(folder, file), text));
  }
  say(`\nTo put it online, run this in that folder. It needs no Ringside:\n\n  ${command} http://HOST --name NAME`);
}
