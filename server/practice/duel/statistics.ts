/** How many pairs of games gave the first bot 0, ½, 1, 1½ and 2 points. */
export type PairCounts = readonly [number, number, number, number, number];

/** The first bot's mean score in a game, for each kind of pair. */
const SCORES = [0, 0.25, 0.5, 0.75, 1];

/** For a two-sided 95% interval. */
const Z = 1.959964;
const ERROR_RATE = 0.05;

/** Wald's bound, the same on both sides as both error rates are equal. */
export const SPRT_BOUND = Math.log((1 - ERROR_RATE) / ERROR_RATE);

/** Student's t for a two-sided 95% interval. From five degrees of freedom on, a series is right to one percent. */
export function studentT(degrees: number): number {
  const series = Z + (Z ** 3 + Z) / (4 * degrees) + (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / (96 * degrees ** 2);
  return [12.706, 4.303, 3.182, 2.776][degrees - 1] ?? series;
}

export function scoreOfElo(elo: number): number {
  return 1 / (1 + 10 ** (-elo / 400));
}

export function eloOfScore(score: number): number {
  return -400 * Math.log10(1 / score - 1);
}

function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/**
 * The Elo difference from `points` in `games`, with Wilson's 95% interval. The two games of a pair
 * share a map and a seed, so the spread is measured between pairs; two made-up pairs, one won and one
 * lost, keep a short run from looking certain. A clean sweep counts as if a quarter point had been dropped.
 */
export function estimateElo(
  points: number,
  games: number,
  pairs: PairCounts,
): { elo: number; eloLow: number; eloHigh: number } {
  const score = games === 0 ? 0.5 : Math.min(games - 0.25, Math.max(0.25, points)) / games;
  const padded = pairs.map((count, kind) => count + (kind === 0 || kind === 4 ? 1 : 0));
  const mean = total(padded.map((count, kind) => count * SCORES[kind])) / total(padded);
  const variance = total(padded.map((count, kind) => count * (SCORES[kind] - mean) ** 2)) / total(padded);
  // As many coin tosses as would pin the score down equally well.
  const tosses = (Math.max(1, total(pairs)) * mean * (1 - mean)) / variance;
  const centre = score + Z ** 2 / (2 * tosses);
  const reach = Z * Math.sqrt((score * (1 - score)) / tosses + Z ** 2 / (4 * tosses ** 2));
  const [eloLow, eloHigh] = [centre - reach, centre + reach].map((end) => eloOfScore(end / (1 + Z ** 2 / tosses)));
  return { elo: eloOfScore(score), eloLow, eloHigh };
}

/**
 * The generalised log-likelihood ratio of `elo1` against `elo0`: each is represented by the
 * distribution of pairs that has its mean and explains the counts best.
 */
export function logLikelihoodRatio(pairs: PairCounts, elo0: number, elo1: number): number {
  return bestLogLikelihood(pairs, scoreOfElo(elo1)) - bestLogLikelihood(pairs, scoreOfElo(elo0));
}

/** Up to a constant. The best distribution is count / (1 + λ(score − mean)), and λ is found by bisection. */
function bestLogLikelihood(pairs: PairCounts, mean: number): number {
  const counts = pairs.map((count) => count || 1e-3);
  const gaps = SCORES.map((score) => score - mean);
  let [low, high] = [-1 / (1 - mean), 1 / mean];
  for (let halving = 0; halving < 50; halving++) {
    const lambda = (low + high) / 2;
    if (total(gaps.map((gap, kind) => (counts[kind] * gap) / (1 + lambda * gap))) > 0) low = lambda;
    else high = lambda;
  }
  return -total(gaps.map((gap, kind) => counts[kind] * Math.log(1 + ((low + high) / 2) * gap)));
}

export type SprtVerdict = 'H0' | 'H1' | 'undecided';

export function sprtVerdict(llr: number): SprtVerdict {
  if (Math.abs(llr) < SPRT_BOUND) return 'undecided';
  return llr > 0 ? 'H1' : 'H0';
}
