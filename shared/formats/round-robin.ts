import { type Draw, type Pairing, pairing, type Results } from './format.ts';
import { rank, tallies } from './standings.ts';

/** Everyone meets everyone once, by the circle method. With an odd number, each sits out one round. */
export function roundRobin(entrantCount: number, results: Results): Draw {
  const circle = entrantCount - 1 + (entrantCount % 2);
  const pairings: Pairing[] = [];
  for (let round = 0; round < circle; round++) {
    for (let offset = 0; 2 * offset < circle; offset++) {
      const first = (round + offset) % circle;
      const second = offset === 0 ? circle : (round - offset + circle) % circle;
      if (second < entrantCount) pairings.push(pairing('all', round + 1, [first, second], false, results));
    }
  }
  return { pairings, standings: rank(tallies(entrantCount, pairings), ({ points, margin }) => [points, margin]) };
}
