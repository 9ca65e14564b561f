import { promisify } from 'node:util';
import { crc32, deflateRaw } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';
import { InputError } from '../../../shared/base/errors.ts';
import { type Cell, writeCsv } from '../../base/csv.ts';
import { unpack } from '../../bots/build/archive.ts';
import type { Database } from '../../store/database.ts';
import { conditionOf, type FinalSource, hasSource, zipOf } from './final-sources.ts';
import { SafeNames } from './safe-names.ts';

/** The limits of a plain zip, less room for its directory. */
const MOST_FILES = 65_000;
const MOST_BYTES = 2 ** 32 - 2 ** 27;
const DEFLATE = 8;

type Entry = readonly [path: string, content: Uint8Array];

/** A folder for each team, and an index. It is made as it is sent, with one team's files in memory at a time. */
export async function* zipOfSources(db: Database, sources: readonly FinalSource[]): AsyncGenerator<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
    size += chunk.length;
  });
  for await (const [filename, content] of entriesOf(db, sources)) {
    // Node compresses on another thread, where fflate would hold up this one.
    const packed = await promisify(deflateRaw)(content);
    const file: ZipInputFile = { filename, size: content.length, crc: crc32(content), compression: DEFLATE };
    zip.add(file);
    file.ondata?.(null, packed, true);
    if (size > MOST_BYTES) throw new Error("the sources do not fit in one zip: download each team's by itself");
    yield* chunks.splice(0);
  }
  zip.end();
  yield* chunks;
}

async function* entriesOf(db: Database, sources: readonly FinalSource[]): AsyncGenerator<Entry> {
  const names = new SafeNames();
  const indexName = names.claim('', 'index.csv');
  const index: Cell[][] = [['Folder', 'Team', 'Members', 'Version', 'Bot']];
  let room = MOST_FILES - sources.length;
  for (const { team, members, submission } of sources) {
    const folder = submission && hasSource(submission) ? names.claim('', team.name) : undefined;
    const people = members.map(({ name }) => name).join('; ');
    index.push([folder, team.name, people, submission?.version, conditionOf(submission)]);
    if (!submission || folder === undefined) continue;
    const files = await filesOf(await zipOf(db, submission.id), room);
    room -= files.length - 1;
    for (const [path, content] of files) yield [names.claimPath(`${folder}/`, path), content];
  }
  yield [indexName, Buffer.from(writeCsv(index))];
}

/** An upload stays packed if it has more files than there is room for, or was accepted under other limits. */
async function filesOf(upload: Uint8Array, room: number): Promise<Entry[]> {
  try {
    const files = await unpack('source', Buffer.from(upload));
    if (files.size <= room) return [...files].map(([path, read]) => [path, read()]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return [['source.zip', upload]];
}
