import type { Random } from '../game/random.ts';
import type { Pair } from '../game/seats.ts';

const DAY_MS = 24 * 3600 * 1000;
const WEEK_MS = 7 * DAY_MS;
const CRASH_PENALTY = 0.2;
/** An opponent is drawn from among this many of the nearest in rating. */
const NEIGHBOURS = 8;

/** An entrant of a ladder who has no game waiting. Times are in milliseconds. */
export interface Candidate {
  readonly entrant: string;
  readonly rating: number;
  readonly submittedAt: number;
  /** When its latest game was arranged. */
  readonly playedAt: number;
  /** In its last ten games. */
  readonly crashes: number;
}

/** Each full week without a submission, the Nth, adds N intervals, and each recent crash a fifth of one; up to a day. */
export function intervalOf({ submittedAt, crashes }: Candidate, baseMs: number, now: number): number {
  const weeks = Math.floor((now - submittedAt) / WEEK_MS);
  return Math.min(DAY_MS, baseMs * (1 + (weeks * (weeks + 1)) / 2 + CRASH_PENALTY * crashes));
}

/**
 * Finds `seats - 1` opponents for everyone whose interval has passed, the longest waiting first. An opponent must be
 * half way through its own interval, so nobody is overused; after a whole further interval, anyone will do.
 */
export function matchmake(
  candidates: readonly Candidate[],
  baseMs: number,
  now: number,
  random: Random,
  mayMeet: (pair: Pair<string>) => boolean = () => true,
  seats = 2,
): string[][] {
  const free = new Set(
    candidates
      .map((candidate) => ({ ...candidate, waited: (now - candidate.playedAt) / intervalOf(candidate, baseMs, now) }))
      .sort((a, b) => b.waited - a.waited),
  );
  const matches: string[][] = [];
  for (const candidate of free) {
    if (candidate.waited < 1) break;
    free.delete(candidate);
    const distance = ({ rating }: Candidate): number => Math.abs(rating - candidate.rating);
    const group = [candidate];
    for (let allowed = [...free]; group.length < seats; ) {
      const latest = group[group.length - 1];
      allowed = allowed.filter((other) => other !== latest && mayMeet([latest.entrant, other.entrant]));
      const rested = allowed.filter(({ waited }) => waited >= 0.5);
      const nearest = (rested.length > 0 || candidate.waited < 2 ? rested : allowed)
        .toSorted((a, b) => distance(a) - distance(b))
        .slice(0, NEIGHBOURS);
      if (nearest.length === 0) break;
      // The smaller of two draws favours the nearer.
      group.push(nearest[Math.min(random.below(nearest.length), random.below(nearest.length))]);
    }
    if (group.length < Math.max(2, seats)) continue;
    for (const member of group) free.delete(member);
    matches.push(group.map(({ entrant }) => entrant));
  }
  return matches;
}
