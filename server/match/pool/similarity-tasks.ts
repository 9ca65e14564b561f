import { InputError } from '../../../shared/base/errors.ts';
import type { Excerpt } from '../../../shared/contest/marking.ts';
import { fingerprintsOf, runsOf, type SourceFile } from '../../bots/similarity/fingerprints.ts';
import { type Comparison, rankPairs } from '../../bots/similarity/pairs.ts';
import { sharedPassages } from '../../bots/similarity/passages.ts';
import { sourceFilesIn } from '../../bots/similarity/source-files.ts';

/** Comparing sources takes seconds for a large class, so none of it is done on a server's own thread. */

interface Task {
  readonly game: string;
}

export async function kitRuns({ files }: Task & { files: readonly SourceFile[] }): Promise<Int32Array> {
  return Int32Array.from(runsOf(files));
}

export async function fingerprints({ zip, kit }: Task & { zip: Uint8Array; kit: Int32Array }): Promise<Int32Array> {
  return fingerprintsOf(await filesIn(zip), new Set(kit));
}

export async function pairs({ sources }: Task & { sources: readonly Int32Array[] }): Promise<Comparison> {
  return rankPairs(sources);
}

export async function passages(
  task: Task & { zips: readonly Uint8Array[]; kit: Int32Array },
): Promise<[Excerpt, Excerpt][]> {
  const [first, second] = await Promise.all(task.zips.map(filesIn));
  return sharedPassages(first, second, new Set(task.kit));
}

/** An upload that was accepted under other limits may not unpack, and must not stop the rest being compared. */
async function filesIn(zip: Uint8Array): Promise<SourceFile[]> {
  const { unpack } = await import('../../bots/build/archive.ts');
  try {
    return sourceFilesIn(await unpack('source', Buffer.from(zip)));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
