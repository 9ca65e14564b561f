import type { Random } from '../../game/random.ts';

/**
 * A piece of a field, as rows of characters: obstacles by their map letters, `.` for ground that
 * must stay clear, and `?` for a place where an item belongs.
 */
export type Drawing = readonly string[];

export type Structure = (random: Random) => Drawing;

const FORTS: readonly Drawing[] = [
  ['WWV.VWW', 'W.....W', 'V..?..V', 'W.....W', 'WWV.VWW'],
  ['WVVVW', 'V...V', '..?..', 'V...V', 'WVVVW'],
  ['WWVWW', 'W.?.W', 'V...V', 'W...W'],
  ['.WVW.', 'W...W', '..?..', 'W...W', '.WVW.'],
];

const BUNKERS: readonly Drawing[] = [
  ['VVV', 'V?.', 'V..'],
  ['WVVW', 'V.?V'],
  ['WWW', '..W', '?.W'],
  ['.V.', 'VWV', '.V.'],
  ['VV..', '.WW.', '..VV'],
];

export const fort: Structure = (random) => random.pick(FORTS);

export const bunker: Structure = (random) => random.pick(BUNKERS);

/** A row of low bushes between two trees, with a gate in a long one. */
export const hedgerow: Structure = (random) => {
  const bushes = (): string => 'V'.repeat(random.between(2, 4));
  return [random.chance(0.5) ? `T${bushes()}T` : `T${bushes()}..${bushes()}T`];
};

/** Two walls with an item in the passage between them. */
export const lane: Structure = (random) => {
  const length = random.between(5, 8);
  const wall = (): string => `W${random.pick(['W', 'V']).repeat(length - 2)}W`;
  return [wall(), '.'.repeat(length), '?'.padStart(length >> 1, '.').padEnd(length, '.'), wall()];
};

/** A round stand of trees about a clearing. */
export const grove: Structure = (random) => {
  const radius = random.between(2, 3);
  const offsets = Array.from({ length: 2 * radius + 1 }, (_, index) => index - radius);
  const plant = (squared: number): string => {
    if (squared === 0) return '?';
    return squared > 1 && squared <= radius * radius + 1 && random.chance(0.45) ? 'T' : '.';
  };
  return offsets.map((x) => offsets.map((y) => plant(x * x + y * y)).join(''));
};

/** Trees in ranks. */
export const orchard: Structure = (random) => {
  const rank = `T${'..T'.repeat(random.between(1, 2))}`;
  const gap = '.'.repeat(rank.length);
  return [rank, gap, `.?${gap.slice(2)}`, rank];
};

export const copse: Structure = (random) => random.pick([['T'], ['TT', 'T.'], ['T.', '.T'], ['TT']]);

/** Each is the same after a half turn, and has odd sides, so it fits the middle of the field. */
export const CENTREPIECES: readonly Drawing[] = [
  ['WWV.VWW', 'W.....W', 'V.?...V', '.......', 'V...?.V', 'W.....W', 'WWV.VWW'],
  ['..T.T..', '.T...T.', 'T..?..T', '.......', 'T..?..T', '.T...T.', '..T.T..'],
  ['VVV.W', '?...W', '..T..', 'W...?', 'W.VVV'],
  ['...W...', '.?.V...', '.......', 'WV.T.VW', '.......', '...V.?.', '...W...'],
  ['WVVVVVW', '.......', '.?...?.', '.......', 'WVVVVVW'],
];
