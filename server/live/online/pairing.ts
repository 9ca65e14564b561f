import { BUILTIN_RATINGS } from './ratings.ts';

/** How long a bot waits for others that are busy, before built-in bots fill the match. */
export const PATIENCE_MS = 10_000;
/** Even a bot that is alone waits this long, in case others are starting with it. */
export const FIRST_WAIT_MS = 1000;
/** An opponent is drawn from about this many points around the nearest, so that the same two do not always meet. */
const SPREAD = 200;

export interface Seeker {
  readonly name: string;
  /** Null for a guest. */
  readonly owner: string | null;
  readonly rating: number;
  /** Whether it can begin a match. */
  readonly free: boolean;
}

/**
 * Chooses the opponents of a bot that has waited so long: other seekers near its rating, and built-in bots by name
 * where there are too few. Gives nothing while it should wait on. `chance` gives numbers from 0 up to 1.
 */
export function chooseOpponents<S extends Seeker>(
  { seeker, waitedMs, seats }: { seeker: S; waitedMs: number; seats: number },
  others: readonly S[],
  chance: () => number,
): (S | string)[] | undefined {
  const nearestFirst = <T>(things: readonly T[], ratingOf: (thing: T) => number): T[] =>
    things
      .map((thing) => ({ thing, distance: Math.abs(ratingOf(thing) - seeker.rating) + SPREAD * chance() }))
      .sort((a, b) => a.distance - b.distance)
      .map(({ thing }) => thing);

  const chosen = [seeker];
  const isRival = (other: S): boolean =>
    chosen.every((taken) => taken !== other && (other.owner === null || taken.owner !== other.owner));
  const free = others.filter((other) => other.free);
  for (const other of nearestFirst(free, ({ rating }) => rating))
    if (chosen.length < seats && isRival(other)) chosen.push(other);

  const lacking = seats - chosen.length;
  if (lacking > 0 && waitedMs < (others.some(isRival) ? PATIENCE_MS : FIRST_WAIT_MS)) return undefined;
  const builtin = (): string =>
    nearestFirst(['builtin:random', 'builtin:strong'], (bot) => BUILTIN_RATINGS.get(bot) ?? 0)[0];
  return [...chosen.slice(1), ...Array.from({ length: lacking }, builtin)];
}
