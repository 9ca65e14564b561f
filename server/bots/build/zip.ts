import { posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import { InputError, messageOf } from '../../../shared/base/errors.ts';
import { quote } from '../../../shared/base/text.ts';
import { describeBytes } from '../../base/files.ts';
import { type BotFiles, isClutter, MAX_BOT_BYTES, MAX_BOT_FILES } from './bot-files.ts';

const FILE_TYPE = 0o170000;
const LINK = 0o120000;

/** Unpacks a bot into memory, without the folder that everything may be in. Nothing is unpacked until all is checked. */
export async function unzip(name: string, bytes: Buffer): Promise<BotFiles> {
  try {
    const zip = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, {
      decodeStrings: false,
      lazyEntries: true,
    });
    const entries = wantedEntries(await entriesOf(zip));
    const open = promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
    const files = new Map<string, () => Buffer>();
    for (const [path, entry] of entries) {
      const content = await buffer(await open(entry));
      files.set(path, () => content);
    }
    return unwrap(files);
  } catch (error) {
    const why =
      error instanceof InputError ? error.message : `it is not a zip file, or it is damaged (${messageOf(error)})`;
    throw new InputError(`${name}: ${why}`);
  }
}

function entriesOf(zip: yauzl.ZipFile): Promise<yauzl.Entry[]> {
  return new Promise((resolve, reject) => {
    if (zip.entryCount > 5 * MAX_BOT_FILES) return reject(tooManyFiles());
    const entries: yauzl.Entry[] = [];
    zip.on('entry', (entry: yauzl.Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.on('end', () => resolve(entries));
    zip.on('error', reject);
    zip.readEntry();
  });
}

function tooManyFiles(): InputError {
  return new InputError(`a bot has at most ${MAX_BOT_FILES} files`);
}

function wantedEntries(entries: readonly yauzl.Entry[]): Map<string, yauzl.Entry> {
  const wanted = new Map<string, yauzl.Entry>();
  let total = 0;
  for (const entry of entries) {
    const path = pathOf(entry);
    if (path.endsWith('/') || path.split('/').some(isClutter)) continue;
    if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === LINK) {
      throw new InputError(`${quote(path)} is a link, which could lead out of the bot's folder`);
    }
    if (entry.isEncrypted()) throw new InputError('it is protected by a password');
    total += entry.uncompressedSize;
    if (total > MAX_BOT_BYTES)
      throw new InputError(`it unpacks to more than the limit of ${describeBytes(MAX_BOT_BYTES)}`);
    if (wanted.set(path, entry).size > MAX_BOT_FILES) throw tooManyFiles();
  }
  for (const path of wanted.keys()) {
    for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
      if (wanted.has(folder)) throw new InputError(`${quote(folder)} is both a file and a folder`);
    }
  }
  return wanted;
}

/** Names are taken as UTF-8 whether or not the archive says so, as macOS and Linux write them that way. */
function pathOf(entry: yauzl.Entry): string {
  const raw = String(entry.fileName).replaceAll('\\', '/');
  if (/^(\/|[a-z]:)/i.test(raw) || raw.split('/').includes('..') || raw.includes('\0')) {
    throw new InputError(`the path ${quote(raw)} leads out of the bot's folder`);
  }
  if (Buffer.byteLength(raw) > 240) throw new InputError(`the path ${quote(raw)} is too long`);
  return posix.normalize(raw);
}

/** A compiled Java class has its path written in it, and runs only from there, so its package's folders stay. */
function unwrap(files: BotFiles, wrappers: readonly string[] = []): BotFiles {
  const [top, ...others] = new Set([...files.keys()].map((path) => path.slice(0, path.indexOf('/') + 1)));
  const isPackage = [...files].some(([path, read]) => path.endsWith('.class') && read().includes(path.slice(0, -6)));
  if (!top || others.length > 0 || isPackage) return Object.assign(files, { wrappers });
  const inside = new Map([...files].map(([path, read]) => [path.slice(top.length), read]));
  return unwrap(inside, [...wrappers, top.slice(0, -1)]);
}
