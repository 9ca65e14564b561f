import { Random } from '../game/random.ts';
import { numbered, type Pairing, pairing, type Results } from './format.ts';

/**
 * Schedules for three or more entrants a match. The entrants stand in a circle, and a round is one pattern of offsets
 * applied from each of them in turn. So in every round each entrant has each seat exactly once, and how often two
 * entrants meet depends only on how far apart they stand.
 */

/** How many starts are tried for each pattern. */
const TRIES = 6;

/** Counts how often entrants have met, for each distance round the circle. */
class Meetings {
  readonly counts: number[];

  constructor(private readonly size: number) {
    this.counts = numbered(size).map(() => 0);
  }

  get allHaveMet(): boolean {
    return this.counts.indexOf(0, 1) < 0;
  }

  /** The pattern that evens the counts out best, of the few that are tried. It is counted too. */
  nextPattern(seats: number, random: Random): number[] {
    const tried = numbered(TRIES).map(() => this.grow(seats, random));
    const { pattern } = tried.reduce((best, other) => (other.cost < best.cost ? other : best));
    this.count(pattern, 1);
    return random.shuffled(pattern);
  }

  /** Adds the cheapest offset again and again, and then lets each in turn move to a cheaper place. */
  private grow(seats: number, random: Random): { pattern: number[]; cost: number } {
    const pattern = [0];
    for (let step = 1; step < 2 * seats; step++) {
      if (step >= seats) this.join(pattern.shift() ?? 0, pattern, -1);
      const start = random.below(this.size);
      let [best, least] = [0, Number.POSITIVE_INFINITY];
      for (let at = 0; at < this.size; at++) {
        const offset = (start + at) % this.size;
        if (pattern.includes(offset)) continue;
        const cost = this.join(offset, pattern, 1);
        this.join(offset, pattern, -1);
        if (cost < least) [best, least] = [offset, cost];
      }
      this.join(best, pattern, 1);
      pattern.push(best);
    }
    return { pattern, cost: this.count(pattern, -1) };
  }

  private count(pattern: readonly number[], change: 1 | -1): number {
    return pattern.reduce((cost, offset, at) => cost + this.join(offset, pattern.slice(0, at), change), 0);
  }

  /** Counts an offset's meetings with the others, or takes them back. The cost of each is the square of its number. */
  private join(offset: number, others: readonly number[], change: 1 | -1): number {
    let cost = 0;
    for (const other of others) {
      const distance = Math.abs(offset - other);
      cost += this.add(distance, change) + this.add(this.size - distance, change);
    }
    return cost;
  }

  private add(distance: number, change: 1 | -1): number {
    const before = this.counts[distance];
    this.counts[distance] += change;
    const number = Math.max(before, before + change);
    return number * number;
  }
}

/** So many rounds, or so many times the rounds that it takes for everyone to meet everyone. */
export type Length = { readonly rounds: number } | { readonly cycles: number };

function patterns(size: number, seats: number, length: Length): number[][] {
  const [meetings, random] = [new Meetings(size), new Random(0n)];
  const all: number[][] = [];
  while ('cycles' in length && !meetings.allHaveMet) all.push(meetings.nextPattern(seats, random));
  const rounds = 'cycles' in length ? all.length * length.cycles : length.rounds;
  while (all.length < rounds) all.push(meetings.nextPattern(seats, random));
  return all;
}

/** A pairing's entrants are in the order of their seats. With fewer entrants than seats, all play in every match. */
export function groups(
  place: string,
  order: readonly number[],
  seats: number,
  length: Length,
  results: Results,
): Pairing[] {
  const size = order.length;
  if (size < 2) return [];
  return patterns(size, Math.min(seats, size), length).flatMap((pattern, round) =>
    order.map((_, shift) => {
      const entrants = pattern.map((offset) => order[(shift + offset) % size]);
      return pairing(`${place} ${round + 1}`, round + 1, entrants, false, results);
    }),
  );
}
