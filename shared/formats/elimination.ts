import {
  type BracketNode,
  type Draw,
  type Pairing,
  pairing,
  type Results,
  type Rules,
  type Section,
  type Slot,
} from './format.ts';
import { table, tallies } from './standings.ts';

class Bracket {
  private readonly nodes: BracketNode[] = [];
  private readonly steps = new Map<Section, number>();
  /** For each entrant, the furthest step that it was drawn in. Later steps have larger numbers. */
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
  play(section: Section, round: number, slots: readonly Slot[]): { winners: Slot[]; losers: Slot[] } {
    const [winners, losers]: Slot[][] = [[], []];
    this.steps.set(section, (this.steps.get(section) ?? 0) + 1);
    for (let at = 0; at < slots.length; at += 2) {
      const [winner, loser] = this.meet(section, round, slots[at], slots[at + 1]);
      winners.push(winner);
      losers.push(loser);
    }
    return { winners, losers };
  }

  reach(step: number, slots: readonly Slot[]): void {
    for (const slot of slots) if (typeof slot === 'number') this.reached[slot] = Math.max(this.reached[slot], step);
  }

  draw(rounds: number, rules: Rules): Draw {
    const bracket = this.nodes.toSorted((a, b) => a.round - b.round);
    const pairings = bracket.flatMap((node) => node.pairing ?? []);
    const all = tallies(this.entrantCount, pairings, rules);
    return { pairings, bracket, rounds, ...table(all, pairings, [['reached', this.reached]], rules) };
  }

  private meet(section: Section, round: number, first: Slot, second: Slot): Slot[] {
    const met: Pairing | undefined =
      typeof first === 'number' && typeof second === 'number'
        ? pairing(`${section} ${round}`, round, [first, second], true, this.results)
        : undefined;
    this.nodes.push({ section, round, step: this.steps.get(section) ?? 1, slots: [first, second], pairing: met });
    if (first === 'bye') return [second, 'bye'];
    if (second === 'bye') return [first, 'bye'];
    const winner = met?.result?.winner ?? null;
    return !met || winner === null ? ['open', 'open'] : [met.entrants[winner], met.entrants[1 - winner]];
  }
}

/** A knockout. Unless the rules say otherwise, the beaten semi-finalists play for third place. */
export function singleElimination(entrantCount: number, results: Results, rules: Rules = {}): Draw {
  const bracket = new Bracket(entrantCount, results);
  let round = 0;
  for (let slots = bracket.seeded(); slots.length > 1; ) {
    const { winners, losers } = bracket.play('main', ++round, slots);
    bracket.reach(round, winners);
    if (slots.length === 4 && rules.thirdPlace !== false)
      bracket.reach(round - 0.5, bracket.play('third place', round + 1, losers).winners);
    slots = winners;
  }
  return bracket.draw(round, rules);
}

/**
 * Out after two losses. If the upper bracket's winner loses the final, that is its first, and they play
 * again. With `survivors`, a power of two, play stops when that many are left, half of them unbeaten.
 */
export function doubleElimination(entrantCount: number, results: Results, rules: Rules = {}): Draw {
  const { survivors = 1 } = rules;
  const bracket = new Bracket(entrantCount, results);
  if (entrantCount <= survivors) return bracket.draw(0, rules);
  let upper = bracket.seeded();
  let lower: Slot[] = [];
  let round = 0;
  const playLower = (slots: readonly Slot[]): Slot[] => {
    bracket.reach(++round, slots);
    return bracket.play('lower', round, slots).winners;
  };

  for (let depth = 0; upper.length > Math.max(1, survivors / 2); depth++) {
    const { winners, losers } = bracket.play('upper', depth === 0 ? ++round : round + 1, upper);
    if (lower.length > losers.length) lower = playLower(lower);
    // Every other batch drops in upside down, which puts off rematches.
    const dropping = depth % 2 === 1 ? losers.toReversed() : losers;
    lower = depth === 0 ? losers : playLower(dropping.flatMap((loser, at) => [loser, lower[at]]));
    upper = winners;
  }
  if (survivors > 1) {
    bracket.reach(round + 1, lower);
    bracket.reach(round + 2, upper);
    return bracket.draw(round, rules);
  }

  const finalists = [upper[0], lower[0]];
  bracket.reach(++round, finalists);
  const rounds = round;
  let { winners } = bracket.play('final', round, finalists);
  if (winners[0] !== 'open' && winners[0] === lower[0]) winners = bracket.play('final', ++round, finalists).winners;
  bracket.reach(round + 1, winners);
  return bracket.draw(rounds, rules);
}
