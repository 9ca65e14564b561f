import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { InputError, reading } from '../../../shared/base/errors.ts';
import { decodeUnicode, quote } from '../../../shared/base/text.ts';
import { checkShape, parseSettings } from '../../../shared/base/validate.ts';
import { readUserFile } from '../../base/files.ts';
import { type Description, descriptionShape, languageFrom, type Shipped } from './description.ts';
import type { Language } from './language.ts';

const MAX_SETTINGS_BYTES = 2 ** 20;
/** These already mean something else before a colon in a bot's name. */
const RESERVED = ['builtin', 'cmd', 'local', 'online'];

/** The operator's file of languages, if there is one. */
export function settingsFile(): string | undefined {
  const { RINGSIDE_LANGUAGES, XDG_CONFIG_HOME } = process.env;
  const usual = join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'ringside', 'languages.json');
  return RINGSIDE_LANGUAGES || (existsSync(usual) ? usual : undefined);
}

/** The file's fields replace those of a shipped language with the same id. Its other languages come first. */
export function withSettings(shipped: Readonly<Record<string, Shipped>>, path: string | undefined): Language[] {
  const settings = path === undefined ? new Map<string, Description>() : readSettings(path);
  const added = [...settings.keys()].filter((id) => !Object.hasOwn(shipped, id));
  return [...added, ...Object.keys(shipped)].map((id) =>
    reading(`${path}: ${id}`, () => languageFrom(id, { ...shipped[id], ...settings.get(id) })),
  );
}

function readSettings(path: string): Map<string, Description> {
  const bytes = readUserFile(path, MAX_SETTINGS_BYTES);
  return reading(path, () => {
    const byId = z.record(z.string(), z.unknown(), 'give an object that holds each language under its id');
    const settings = new Map<string, Description>();
    for (const [key, value] of Object.entries(checkShape(byId, parseSettings(decodeUnicode(bytes))))) {
      const id = key.trim().toLowerCase();
      if (!/^[a-z][a-z\d-]{0,29}$/.test(id) || RESERVED.includes(id))
        throw new InputError(`${quote(key)} cannot be a language's id: use up to 30 letters, digits and hyphens`);
      if (settings.has(id)) throw new InputError(`${id} is given twice`);
      const read = (): Description => withFullPaths(checkShape(descriptionShape, value), dirname(path));
      settings.set(id, reading(id, read));
    }
    return settings;
  });
}

function withFullPaths(description: Description, base: string): Description {
  const find = (folder: string): string => {
    const path = resolve(base, folder.replace(/^~(?=$|[\\/])/, homedir()));
    if (!existsSync(path)) throw new InputError(`there is no folder ${path}`);
    return path;
  };
  const { libraries, folders } = description;
  return {
    ...description,
    ...(libraries && { libraries: libraries.map(find) }),
    ...(folders && { folders: folders.map(find) }),
  };
}
