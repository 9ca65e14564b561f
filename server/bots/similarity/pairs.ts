/** Fewer fingerprints than this, which is a few lines of code, say nothing. */
const LEAST_SHARED = 12;
const LEAST_SHARE = 0.5;
/** In a class of this size or more, what over half have was handed out. */
const LEAST_CLASS = 10;

export interface Likeness {
  /** Places in the list that was compared. */
  readonly pair: [number, number];
  /** For each of the two, the part of its own code that the other has too, from 0 to 1. */
  readonly shares: [number, number];
}

export interface Comparison {
  /** The most alike first. */
  readonly pairs: Likeness[];
  /** Those that have too little of their own to be compared. */
  readonly slight: number[];
}

/** A pair is judged by its larger share, so padding a copy does not hide it. */
export function rankPairs(sources: readonly Int32Array[]): Comparison {
  const count = sources.length;
  const holders = new Map<number, number[]>();
  for (const [source, fingerprints] of sources.entries())
    for (const fingerprint of fingerprints)
      if (!holders.get(fingerprint)?.push(source)) holders.set(fingerprint, [source]);

  const sizes = new Uint32Array(count);
  const shared = new Map<number, number>();
  for (const group of holders.values()) {
    if (count >= LEAST_CLASS && group.length > count / 2) continue;
    for (const [at, second] of group.entries()) {
      sizes[second]++;
      for (let before = 0; before < at; before++) {
        const key = group[before] * count + second;
        shared.set(key, (shared.get(key) ?? 0) + 1);
      }
    }
  }

  const pairs: Likeness[] = [];
  for (const [key, common] of shared) {
    const [a, b] = [Math.floor(key / count), key % count];
    if (common >= LEAST_SHARED && common >= LEAST_SHARE * Math.min(sizes[a], sizes[b]))
      pairs.push({ pair: [a, b], shares: [common / sizes[a], common / sizes[b]] });
  }
  pairs.sort((x, y) => Math.max(...y.shares) - Math.max(...x.shares) || Math.min(...y.shares) - Math.min(...x.shares));
  return { pairs, slight: [...sizes.keys()].filter((source) => sizes[source] < LEAST_SHARED) };
}
