import { Random } from '../game/random.ts';
import { type Draw, numbered, type Pairing, pairing, type Results, type Rules, ranksIn } from './format.ts';
import { Ladder } from './ladder.ts';
import { matchmake } from './matchmaking.ts';
import { rank } from './standings.ts';

const VERSION = { name: '', resets: false };

/** A ladder without a clock: in each of so many rounds, everyone is due a game. Its points are ratings. */
export function ladderRounds(entrantCount: number, results: Results, rules: Rules = {}): Draw {
  const { rounds = 20, seed = 0n } = rules;
  const seats = Math.min(rules.seats ?? 2, entrantCount);
  const ladder = new Ladder();
  const pairings: Pairing[] = [];
  const playedAt = numbered(entrantCount).map(() => 0);
  const entries = numbered(entrantCount).map((entrant) => ladder.entry(String(entrant)));
  for (let round = 1; round <= rounds && pairings.every(({ result }) => result); round++) {
    const random = new Random(seed, round);
    const candidates = entries.map(({ rating }, at) => ({
      entrant: String(at),
      rating,
      playedAt: playedAt[at],
      submittedAt: 0,
      crashes: 0,
    }));
    for (const entrants of matchmake(random.shuffled(candidates), 1, round, random, undefined, seats)) {
      const met = pairing(`round ${round}`, round, entrants.map(Number), false, results);
      for (const entrant of met.entrants) playedAt[entrant] = round;
      const result = met.result && { ranks: ranksIn(met.result), faults: entrants.map(() => 0) };
      ladder.enter({ number: pairings.push(met), entrants, versions: entrants.map(() => VERSION), result });
    }
    Array.from(ladder.settle());
  }
  const all = entries.map(({ rating, record }) => ({ points: Math.round(rating), record }));
  return { pairings, rounds, columns: ['rating'], standings: rank(all, [['rating', all.map(({ points }) => points)]]) };
}
