import { type Tokens, tokenise } from './tokens.ts';

/** Code is compared in runs of this many tokens. With every name alike, shorter runs match by chance. */
export const RUN = 20;
/** One run in every so many is kept, so a shared passage of RUN + WINDOW - 1 tokens is always noticed. */
const WINDOW = 6;

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

export interface HashedFile extends SourceFile, Tokens {
  /** Of the run that starts at each token. */
  readonly hashes: readonly number[];
}

export function hashFile(file: SourceFile): HashedFile {
  const tokens = tokenise(file.path, file.text);
  const codes = tokens.words.map((word) => [...word].reduce((hash, letter) => mix(hash, letter.charCodeAt(0)), 1));
  const hashes = codes.slice(RUN - 1).map((_, start) => {
    let hash = 0;
    for (let at = start; at < start + RUN; at++) hash = mix(hash, codes[at]);
    return hash;
  });
  return { ...file, ...tokens, hashes };
}

function mix(hash: number, code: number): number {
  const product = Math.imul(hash ^ code, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Every run of these files, for leaving a kit out. */
export function runsOf(files: readonly SourceFile[]): Set<number> {
  return new Set(files.flatMap((file) => hashFile(file).hashes));
}

/** Winnowing: of the runs that are not the kit's, the least hash in each window. The order of files does not matter. */
export function fingerprintsOf(files: readonly SourceFile[], kit: ReadonlySet<number>): Int32Array {
  const kept = new Set<number>();
  for (const file of files) {
    const own = hashFile(file).hashes.filter((hash) => !kit.has(hash));
    for (let start = 0; start + WINDOW <= own.length; start++) kept.add(Math.min(...own.slice(start, start + WINDOW)));
  }
  return Int32Array.from(kept);
}
