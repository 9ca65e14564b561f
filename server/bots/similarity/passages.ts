import { shorten } from '../../../shared/base/text.ts';
import type { Excerpt } from '../../../shared/contest/marking.ts';
import { type HashedFile, hashFile, RUN, type SourceFile } from './fingerprints.ts';

/** Two matches that are at most this many tokens apart, in both files, are shown as one passage. */
const GAP = 40;
/** Repetitive code has a run in many places, of which only so many are tried. */
const PLACES_TRIED = 8;
const MOST_PASSAGES = 40;
const MOST_LINES = 300;
const LINE_LENGTH = 300;

/** Tokens from `start` up to `end`. */
interface Span {
  readonly file: HashedFile;
  readonly start: number;
  end: number;
}

/** The passages that two sources share and the kit lacks, the longest first. */
export function sharedPassages(
  first: readonly SourceFile[],
  second: readonly SourceFile[],
  kit: ReadonlySet<number>,
): [Excerpt, Excerpt][] {
  const places = new Map<number, { file: HashedFile; start: number }[]>();
  for (const file of second.map(hashFile)) {
    for (const [start, hash] of file.hashes.entries()) {
      const known = places.get(hash) ?? [];
      if (!kit.has(hash) && known.length < PLACES_TRIED) places.set(hash, [...known, { file, start }]);
    }
  }

  const passages: [Span, Span][] = [];
  for (const file of first.map(hashFile)) {
    for (let start = 0; start < file.hashes.length; start++) {
      const matches = (places.get(file.hashes[start]) ?? []).map((place) => {
        let runs = 1;
        const goesOn = (hash: number | undefined): boolean =>
          hash !== undefined && !kit.has(hash) && hash === place.file.hashes[place.start + runs];
        while (goesOn(file.hashes[start + runs])) runs++;
        return { ...place, end: place.start + runs + RUN - 1 };
      });
      const [theirs] = matches.sort((a, b) => lengthOf(b) - lengthOf(a));
      if (!theirs) continue;
      const ours = { file, start, end: start + lengthOf(theirs) };
      const last = passages.at(-1);
      if (last && follows(last[0], ours) && follows(last[1], theirs))
        [last[0].end, last[1].end] = [ours.end, theirs.end];
      else passages.push([ours, theirs]);
      start = ours.end - 1;
    }
  }
  return passages
    .sort(([a], [b]) => lengthOf(b) - lengthOf(a))
    .slice(0, MOST_PASSAGES)
    .map(([ours, theirs]) => [excerptOf(ours), excerptOf(theirs)]);
}

function lengthOf({ start, end }: Span): number {
  return end - start;
}

function follows(before: Span, after: Span): boolean {
  return before.file === after.file && after.start > before.start && Math.abs(after.start - before.end) <= GAP;
}

function excerptOf({ file: { path, text, lines }, start, end }: Span): Excerpt {
  const [from, to] = [lines[start], lines[end - 1]];
  const shown = text.split('\n', Math.min(to, from + MOST_LINES - 1)).slice(from - 1);
  return { path, from, to, lines: shown.map((line) => shorten(line, LINE_LENGTH)) };
}
