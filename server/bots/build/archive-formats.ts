import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { extract } from 'tar-stream';
import yauzl from 'yauzl';
import { InputError } from '../../../shared/base/errors.ts';
import { codeOf, describeBytes } from '../../base/files.ts';
import { MAX_BOT_BYTES, MAX_BOT_FILES } from './bot-files.ts';

const FILE_TYPE = 0o170000;
const LINK = 0o120000;
/** An archive may hold more than a bot, since virtual environments and the like are left out of it. */
const MOST_MEMBERS = 10 * MAX_BOT_FILES;
const MAX_TAR_BYTES = 2 * MAX_BOT_BYTES;

/** Something in an archive. Its path has not been checked. */
export interface Member {
  readonly path: string;
  readonly kind: 'file' | 'folder' | 'link' | 'encrypted';
  readonly size: number;
  read(): Promise<Buffer> | Buffer;
}

export async function membersOfZip(bytes: Buffer): Promise<Member[]> {
  const options = { decodeStrings: false, lazyEntries: true };
  const zip = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, options);
  if (zip.entryCount > MOST_MEMBERS) throw tooManyFiles();
  const open = promisify<yauzl.Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  return (await entriesOf(zip)).map((entry) => {
    // Names are taken as UTF-8 whether or not the archive says so, as macOS and Linux write them that way.
    const path = String(entry.fileName);
    const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE) === LINK;
    const kind = /[\\/]$/.test(path) ? 'folder' : isLink ? 'link' : entry.isEncrypted() ? 'encrypted' : 'file';
    return { path, kind, size: entry.uncompressedSize, read: async () => buffer(await open(entry)) };
  });
}

function entriesOf(zip: yauzl.ZipFile): Promise<yauzl.Entry[]> {
  return new Promise((resolve, reject) => {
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

export async function membersOfTar(bytes: Buffer): Promise<Member[]> {
  const tar = extract();
  tar.end(bytes.readUInt16BE() === 0x1f8b ? await inflate(bytes) : bytes);
  const members: Member[] = [];
  for await (const entry of tar) {
    const { name: path, type } = entry.header;
    const content = await buffer(entry);
    const kind = type === 'directory' ? 'folder' : type === 'file' ? 'file' : 'link';
    if (members.push({ path, kind, size: content.length, read: () => content }) > MOST_MEMBERS) throw tooManyFiles();
  }
  return members;
}

function inflate(bytes: Buffer): Promise<Buffer> {
  return promisify(gunzip)(bytes, { maxOutputLength: MAX_TAR_BYTES }).catch((error: unknown) => {
    if (codeOf(error) !== 'ERR_BUFFER_TOO_LARGE') throw error;
    throw new InputError(`it unpacks to more than the limit of ${describeBytes(MAX_BOT_BYTES)}`);
  });
}

function tooManyFiles(): InputError {
  return new InputError(`a bot has at most ${MAX_BOT_FILES} files`);
}
