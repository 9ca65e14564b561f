import { createHash } from 'node:crypto';
import { createReadStream, openSync } from 'node:fs';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { InputError, messageOf } from '../../shared/base/errors.ts';
import { checkShape, parseJson } from '../../shared/base/validate.ts';
import { codeOf, withPath } from '../base/files.ts';
import { tablesAt } from './migrations/index.ts';
import { decodeRow, encodeRow, type Row } from './row-json.ts';

export interface TableRow {
  readonly table: string;
  readonly row: Row;
}

/** Room for the largest replay and two logs, in base 64. */
const MAX_LINE_LENGTH = 32 * 2 ** 20;

const heading = z.object({
  format: z.literal('ringside-backup'),
  version: z.literal(1),
  migration: z.string(),
  /** A backup without this may hold other programs' tables, and a table twice if another schema had one of its name. */
  ownTablesOnly: z.boolean().optional(),
});
const cells = z.record(z.string(), z.union([z.string(), z.number(), z.null(), z.object({ base64: z.string() })]));
const line = z.union([z.object({ table: z.string(), row: z.unknown() }), z.object({ rows: z.int() })]);

/** A backup's text, before it is gzipped: a heading, a row to a line, and the count of rows. All are JSON. */
export async function* backupLines(migration: string, rows: AsyncIterable<TableRow>): AsyncGenerator<string> {
  yield `${JSON.stringify({ format: 'ringside-backup', version: 1, migration, ownTablesOnly: true })}\n`;
  let count = 0;
  for await (const { table, row } of rows) {
    count++;
    yield `${JSON.stringify({ table, row: encodeRow(row) })}\n`;
  }
  yield `${JSON.stringify({ rows: count })}\n`;
}

export interface Backup {
  readonly migration: string;
  /** Ends only if the whole file is sound. */
  readonly rows: AsyncGenerator<TableRow>;
}

/** `onForeign` hears the name of each table that is passed over because it is not Ringside's. */
export async function readBackup(path: string, onForeign?: (table: string) => void): Promise<Backup> {
  const lines = linesOf(path);
  const parse = <T>(shape: z.ZodType<T>, read: () => unknown): T => {
    try {
      return checkShape(shape, read());
    } catch (error) {
      throw unreadable(path, error);
    }
  };
  const first = (await lines.next()).value || '';
  const { migration, ownTablesOnly } = parse(heading, () => parseJson(first));
  const tables = tablesAt(migration);
  if (!tables) throw new InputError(`${path}: it was written by a newer Ringside`);

  async function* rows(own: readonly string[]): AsyncGenerator<TableRow> {
    let [count, ended, current] = [0, false, ''];
    const seen = new Set<string>();
    // The loop goes on past the count, as gzip's checksum comes last.
    for await (const text of lines) {
      const read = parse(line, () => parseJson(text));
      if (ended || ('rows' in read ? read.rows !== count : ownTablesOnly && !own.includes(read.table)))
        throw new InputError(`${path}: it is damaged`);
      if ('rows' in read) {
        ended = true;
        continue;
      }
      count++;
      const { table } = read;
      if (table !== current) {
        seen.clear();
        if (!own.includes(table)) onForeign?.(table);
      }
      current = table;
      if (own.includes(table) && (ownTablesOnly || isNew(text, seen)))
        yield { table, row: decodeRow(parse(cells, () => read.row)) };
    }
    if (!ended) throw unreadable(path, new InputError('its end is missing'));
  }
  return { migration, rows: rows(tables) };
}

function isNew(text: string, seen: Set<string>): boolean {
  return seen.size < seen.add(createHash('sha256').update(text).digest('base64')).size;
}

function unreadable(path: string, error: unknown): InputError {
  return new InputError(
    `${path}: it is not a Ringside backup, or it is damaged (${codeOf(error) || messageOf(error)})`,
  );
}

async function* linesOf(path: string): AsyncGenerator<string, void> {
  const file = createReadStream(path, { fd: withPath(path, () => openSync(path, 'r')) });
  const text = createGunzip();
  file.on('error', (error) => text.destroy(error));
  try {
    let unfinished = '';
    for await (const chunk of file.pipe(text).setEncoding('utf8')) {
      const [rest, ...lines] = String(chunk).split('\n');
      unfinished += rest;
      if (unfinished.length > MAX_LINE_LENGTH) throw new InputError('a line is longer than any row');
      for (const line of lines) {
        yield unfinished;
        unfinished = line;
      }
    }
  } catch (error) {
    throw unreadable(path, error);
  } finally {
    file.destroy();
  }
}
