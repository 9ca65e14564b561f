import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { InputError, reading } from '../../../shared/base/errors.ts';
import { cleanText, decodeText } from '../../../shared/base/text.ts';
import { readJson } from '../../../shared/base/validate.ts';
import type { SeriesResult } from '../../../shared/formats/format.ts';
import { bySeat, seatNumber } from '../../../shared/game/seat-shapes.ts';
import { withPath, writeWhole } from '../../base/files.ts';

const headingShape = z.object({ version: z.literal(1), seed: z.string(), terms: z.record(z.string(), z.unknown()) });
const numbers = bySeat(z.number());
const entryShape = z.object({
  key: z.string(),
  winner: seatNumber.nullable(),
  gamesWon: bySeat(z.int()),
  ranks: bySeat(z.int()).optional(),
  totals: z
    .object({ games: z.int(), scores: numbers, faults: numbers, figures: z.record(z.string(), numbers) })
    .optional(),
});

/** A tournament's results. In a folder they are a line each, so that a run that is cut off can go on. */
export class Journal {
  readonly results = new Map<string, SeriesResult>();
  /** That of the earlier run, if there was one. */
  readonly seed: string;
  private readonly path: string | undefined;

  /** `terms` are whatever must be the same for the earlier results to count. */
  constructor(folder: string | undefined, terms: Readonly<Record<string, unknown>>, seed: string) {
    const path = folder === undefined ? undefined : join(folder, 'tournament.jsonl');
    this.path = path;
    this.seed = seed;
    if (path === undefined) return;
    if (existsSync(path)) this.seed = reading(path, () => this.resume(path, terms));
    else writeWhole(path, `${JSON.stringify({ version: 1, seed, terms })}\n`);
  }

  add(key: string, result: SeriesResult): void {
    if (this.path !== undefined) appendFileSync(this.path, `${JSON.stringify({ key, ...result })}\n`, { flush: true });
    this.results.set(key, result);
  }

  private resume(path: string, terms: Readonly<Record<string, unknown>>): string {
    const lines = decodeText(withPath(path, () => readFileSync(path))).split('\n');
    // A last line that is not whole was being written when the run was cut off.
    if (!/^\{.*\}\s*$/.test(lines[lines.length - 1])) lines.pop();
    const [first = '', ...entries] = lines.filter((line) => line.trim() !== '');
    const heading = readJson(headingShape, first);
    const changed = Object.keys({ ...terms, ...heading.terms }).find(
      (name) => cleanText(JSON.stringify(terms[name] ?? null)) !== JSON.stringify(heading.terms[name] ?? null),
    );
    if (changed)
      throw new InputError(
        `it holds another tournament (see "${changed}" in its first line): choose a new --data folder`,
      );
    for (const line of entries) {
      const { key, ...result } = readJson(entryShape, line);
      this.results.set(key, result);
    }
    // More lines will be added, so it must be plain UTF-8 however an editor left it.
    writeWhole(path, `${[first, ...entries].join('\n')}\n`);
    return heading.seed;
  }
}
