import { posix } from 'node:path';
import { InputError, messageOf } from '../../../shared/base/errors.ts';
import { quote } from '../../../shared/base/text.ts';
import { describeBytes } from '../../base/files.ts';
import { type Member, membersOfTar, membersOfZip } from './archive-formats.ts';
import { type BotFiles, isClutter, isLeftover, MAX_BOT_BYTES, MAX_BOT_FILES } from './bot-files.ts';
import { isImportedAsPackage } from './python-package.ts';

const MOST_LEVELS = 32;

/** Unpacks a zip or a tar archive into memory, without the folder that everything may be in. All is checked first. */
export async function unpack(name: string, bytes: Buffer): Promise<BotFiles> {
  const format = isTar(bytes) ? 'tar' : 'zip';
  try {
    const members = format === 'tar' ? await membersOfTar(bytes) : await membersOfZip(bytes);
    const files = new Map<string, () => Buffer>();
    for (const [path, member] of wantedMembers(members)) {
      const content = await member.read();
      files.set(path, () => content);
    }
    return unwrap(files);
  } catch (error) {
    const why =
      error instanceof InputError
        ? error.message
        : `it is not a ${format} file, or it is damaged (${messageOf(error)})`;
    throw new InputError(`${name}: ${why}`);
  }
}

export function isZip(name: string, bytes: Buffer): boolean {
  return /\.zip$/i.test(name) || bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

/** Plain or gzipped. A zip that stores a tar archive can have its mark in the same place. */
export function isTar(bytes: Buffer): boolean {
  return (
    bytes.toString('latin1', 0, 2) === '\x1f\x8b' ||
    (bytes.toString('latin1', 257, 262) === 'ustar' && !isZip('', bytes))
  );
}

function wantedMembers(members: readonly Member[]): Map<string, Member> {
  const files = members.filter(({ kind }) => kind !== 'folder');
  const own = withoutLeftovers(files.map((member) => [pathOf(member), member]));
  // Packages that are too large to bring are the author's tools, or the bot is told which one it lacks.
  const wanted = new Map(whyRefused(own) ? own.filter(([path]) => !/(^|\/)node_modules\//.test(path)) : own);
  const why = whyRefused([...wanted]);
  if (why) throw new InputError(why);
  for (const path of wanted.keys()) {
    for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
      if (wanted.has(folder)) throw new InputError(`${quote(folder)} is both a file and a folder`);
    }
  }
  return wanted;
}

function whyRefused(files: readonly [string, Member][]): string | undefined {
  for (const [path, { kind }] of files) {
    if (kind === 'link') return `${quote(path)} is a link, which could lead out of the bot's folder`;
    if (kind === 'encrypted') return 'it is protected by a password';
    if (Buffer.byteLength(path) > 240) return `the path ${quote(path)} is too long`;
  }
  if (files.reduce((total, [, { size }]) => total + size, 0) > MAX_BOT_BYTES)
    return `it unpacks to more than the limit of ${describeBytes(MAX_BOT_BYTES)}`;
  return files.length > MAX_BOT_FILES ? `a bot has at most ${MAX_BOT_FILES} files` : undefined;
}

function withoutLeftovers(files: readonly [string, Member][]): [string, Member][] {
  const contents = new Map<string, Set<string>>();
  for (const [path] of files) {
    for (let part = path; part !== '.'; part = posix.dirname(part)) {
      const folder = posix.dirname(part);
      contents.set(folder, (contents.get(folder) ?? new Set()).add(posix.basename(part)));
    }
  }
  const listings = new Map(
    [...contents].map(([folder, names]) => [folder, [...names].filter((name) => !name.startsWith('.'))]),
  );
  const namesIn = (folder: string): string[] => listings.get(folder) ?? [];
  const verdicts = new Map([['.', true]]);
  const isKept = (folder: string): boolean => {
    const [parent, name] = [posix.dirname(folder), posix.basename(folder)];
    // The folder that everything is in is the bot's own, whatever was built in it.
    const isOwn = (): boolean =>
      namesIn(parent).every((other) => other === name || isClutter(other)) ||
      !isLeftover(name, namesIn(folder), namesIn(parent));
    const verdict = verdicts.get(folder) ?? (!isClutter(name) && isKept(parent) && isOwn());
    verdicts.set(folder, verdict);
    return verdict;
  };
  return files.filter(([path]) => !isClutter(posix.basename(path)) && isKept(posix.dirname(path)));
}

function pathOf({ path }: Member): string {
  const raw = path.replaceAll('\\', '/');
  if (/^(\/|[a-z]:)/i.test(raw) || raw.split('/').includes('..') || raw.includes('\0')) {
    throw new InputError(`the path ${quote(raw)} leads out of the bot's folder`);
  }
  if (raw.length > 1000 || raw.split('/').length > MOST_LEVELS)
    throw new InputError(`the path ${quote(raw)} is too long`);
  return posix.normalize(raw);
}

/** The folder of a package stays: a compiled Java class has its path written in it, and Python imports by it. */
function unwrap(files: BotFiles, wrappers: readonly string[] = []): BotFiles {
  const [top, ...others] = new Set([...files.keys()].map((path) => path.slice(0, path.indexOf('/') + 1)));
  const isPackage = [...files].some(([path, read]) => path.endsWith('.class') && read().includes(path.slice(0, -6)));
  if (!top || others.length > 0 || isPackage) return Object.assign(files, { wrappers });
  const inside = new Map([...files].map(([path, read]) => [path.slice(top.length), read]));
  if (isImportedAsPackage(top.slice(0, -1), inside)) return Object.assign(files, { wrappers });
  return unwrap(inside, [...wrappers, top.slice(0, -1)]);
}
