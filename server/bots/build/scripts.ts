import { existsSync } from 'node:fs';
import { extname, join, normalize } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { encodingOf } from '../../../shared/base/text.ts';
import { statOf } from '../../base/files.ts';
import { type Detected, isWrittenIn, textOf } from './detect.ts';
import type { Language } from './language.ts';
import { allLanguages } from './languages.ts';
import type { BotSource } from './source.ts';

/** A larger executable is taken to be machine code, and is not read. */
const MAX_SCRIPT_BYTES = 2 ** 20;

/** A compiler is handed its sources as UTF-8, but a script is run as it was saved. */
export function checkScripts(source: BotSource, { language, entry }: Detected): void {
  if (language.id === 'executable') checkFirstLine(source, entry);
  else if (language.imports) checkEncoding(source, language);
}

/** The system takes a carriage return as part of the interpreter's name, and then says only that a file is missing. */
function checkFirstLine({ name, files, home }: BotSource, entry: string): void {
  if (home !== undefined && (statOf(join(home, entry))?.size ?? 0) > MAX_SCRIPT_BYTES) return;
  if (/^#![^\n]*\r/.test(files.get(entry)?.().toString('latin1', 0, 256) ?? ''))
    throw new InputError(`${name} has Windows line ends, so its #! line cannot be followed: save it with LF line ends`);
}

function checkEncoding({ name, files }: BotSource, language: Language): void {
  for (const [path, read] of files) {
    if (!isWrittenIn(language, path) || path.startsWith('node_modules/')) continue;
    const bytes = read();
    if (bytes.length > 1 && encodingOf(bytes) !== 'utf-8') {
      const where = path === name ? name : `${name}: ${path}`;
      throw new InputError(`${where} is saved as UTF-16, which ${language.title} cannot read: save it as UTF-8`);
    }
  }
}

/** A script finds its neighbours in practice mode. Copied alone it would build all the same, and crash in every game. */
export function checkStandsAlone({ files, home }: BotSource): void {
  const [script] = files.keys();
  if (home === undefined || files.size !== 1) return;
  const imports = allLanguages().find((language) => isWrittenIn(language, script))?.imports;
  const needed = [...(imports ? textOf(files, script).matchAll(imports) : [])]
    .flatMap(([, path]) => [normalize(path + extname(script)), ...(extname(path) ? [normalize(path)] : [])])
    .find((path) => path !== script && existsSync(join(home, path)));
  if (needed !== undefined)
    throw new InputError(`${script} needs ${needed}, but would be copied alone: give the folder that holds them both`);
}
