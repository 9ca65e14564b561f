import { opponent } from '../seats.ts';
import { type Draw, type Pairing, pairing, type Results } from './format.ts';
import { rank, tallies } from './standings.ts';

/** A place in a bracket: an entrant, a bye, or still to be decided. */
type Slot = number | 'bye' | 'open';

class Bracket {
  private readonly pairings: Pairing[] = [];
  /** For each entrant, the latest stage that it was drawn in. Later stages have larger numbers. */
  private readonly reached: number[];

  constructor(
    private readonly entrantCount: number,
    private readonly results: Results,
  ) {
    this.reached = Array.from({ length: entrantCount }, () => 0);
  }

  /** The first round's slots, arranged so that the best seeds meet last and take the byes. */
  seeded(): Slot[] {
    let order = [0];
    while (order.length < this.entrantCount) {
      const size = 2 * order.length;
      order = order.flatMap((seed) => [seed, size - 1 - seed]);
    }
    return order.map((seed) => (seed < this.entrantCount ? seed : 'bye'));
  }

  /** Pairs off neighbouring slots. */
  play(name: string, round: number, slots: readonly Slot[]): { winners: Slot[]; losers: Slot[] } {
    const [winners, losers]: Slot[][] = [[], []];
    for (let at = 0; at < slots.length; at += 2) {
      const [winner, loser] = this.meet(`${name} ${round}`, round, slots[at], slots[at + 1]);
      winners.push(winner);
      losers.push(loser);
    }
    return { winners, losers };
  }

  reach(stage: number, slots: readonly Slot[]): void {
    for (const slot of slots) if (typeof slot === 'number') this.reached[slot] = Math.max(this.reached[slot], stage);
  }

  get draw(): Draw {
    const pairings = this.pairings.toSorted((a, b) => a.round - b.round);
    return { pairings, standings: rank(tallies(this.entrantCount, pairings), (_, entrant) => [this.reached[entrant]]) };
  }

  private meet(place: string, round: number, first: Slot, second: Slot): Slot[] {
    if (first === 'bye') return [second, 'bye'];
    if (second === 'bye') return [first, 'bye'];
    if (first === 'open' || second === 'open') return ['open', 'open'];
    const met = pairing(place, round, [first, second], true, this.results);
    this.pairings.push(met);
    const winner = met.result?.winner ?? null;
    return winner === null ? ['open', 'open'] : [met.entrants[winner], met.entrants[opponent(winner)]];
  }
}

/** A knockout, in which the beaten semi-finalists play for third place. */
export function singleElimination(entrantCount: number, results: Results): Draw {
  const bracket = new Bracket(entrantCount, results);
  let slots = bracket.seeded();
  for (let round = 1; slots.length > 1; round++) {
    const { winners, losers } = bracket.play('main', round, slots);
    bracket.reach(round, winners);
    if (slots.length === 4) bracket.reach(round - 0.5, bracket.play('third place', round + 1, losers).winners);
    slots = winners;
  }
  return bracket.draw;
}

/** Out after two losses. If the upper bracket's winner loses the final, that is its first, and they play again. */
export function doubleElimination(entrantCount: number, results: Results): Draw {
  const bracket = new Bracket(entrantCount, results);
  let upper = bracket.seeded();
  let lower: Slot[] = [];
  let round = 0;
  const playLower = (slots: readonly Slot[]): Slot[] => {
    bracket.reach(++round, slots);
    return bracket.play('lower', round, slots).winners;
  };

  for (let depth = 0; upper.length > 1; depth++) {
    const { winners, losers } = bracket.play('upper', depth === 0 ? ++round : round + 1, upper);
    if (lower.length > losers.length) lower = playLower(lower);
    // Every other batch drops in upside down, which puts off rematches.
    const dropping = depth % 2 === 1 ? losers.toReversed() : losers;
    lower = depth === 0 ? losers : playLower(dropping.flatMap((loser, at) => [loser, lower[at]]));
    upper = winners;
  }
  if (lower.length === 0) return bracket.draw;

  const finalists = [upper[0], lower[0]];
  bracket.reach(++round, finalists);
  let { winners } = bracket.play('final', round, finalists);
  if (winners[0] !== 'open' && winners[0] === lower[0]) winners = bracket.play('final', ++round, finalists).winners;
  bracket.reach(round + 1, winners);
  return bracket.draw;
}
