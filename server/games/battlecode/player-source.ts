import { basename, dirname, extname } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { alternatives, quote } from '../../../shared/base/text.ts';
import { textOf } from '../../bots/build/detect.ts';
import type { BotSource } from '../../bots/build/source.ts';

const ENTRY = /^RobotPlayer\.(java|scala)$/;
const COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*/g;
const RESERVED = ['java', 'javax', 'jdk', 'sun', 'scala', 'battlecode', 'ringside', 'counted'];

/** A bot in the form of 2013: a package with a RobotPlayer. */
export interface PlayerSource {
  /** Just the files of that package and of those inside it. */
  readonly source: BotSource;
  readonly entry: string;
  /** Empty for a player without a `package` line. */
  readonly packageName: string;
  readonly isScala: boolean;
}

/** Undefined for any other kind of bot. */
export function findPlayer(source: BotSource): PlayerSource | undefined {
  const entry = findEntry(source);
  if (entry === undefined) return undefined;
  const code = textOf(source.files, entry).replace(COMMENT, ' ');
  const packageName = /^\s*package\s+([\p{L}\p{N}_$.]+)/u.exec(code)?.[1] ?? '';
  if (RESERVED.includes(packageName.split('.')[0])) {
    throw new InputError(`${source.name}: the package name ${quote(packageName)} is reserved; choose another`);
  }
  const folder = dirname(entry);
  const files = new Map([...source.files].filter(([path]) => folder === '.' || path.startsWith(`${folder}/`)));
  return { source: { ...source, files }, entry, packageName, isScala: extname(entry) === '.scala' };
}

/** Teams keep old players in packages inside their own, so the outermost counts, unless another is named. */
function findEntry({ name, files, overrides }: BotSource): string | undefined {
  const isNamed = (path: string): boolean =>
    overrides.entry === undefined || [path, dirname(path), basename(dirname(path))].includes(overrides.entry);
  const entries = [...files.keys()].filter((path) => ENTRY.test(basename(path)) && isNamed(path));
  const depthOf = (path: string): number => path.split('/').length;
  const least = Math.min(...entries.map(depthOf));
  const outermost = entries.filter((path) => depthOf(path) === least).sort();
  if (outermost.length <= 1) return outermost[0];
  throw new InputError(
    `${name} could start from ${alternatives(outermost.slice(0, 5))}: name one, as in ${name}#${outermost[0]}`,
  );
}
