import { describe, expect, test } from 'vitest';
import { FORMATS as DRAWN } from '../../../shared/formats/index.ts';
import { ladderRounds } from '../../../shared/formats/ladder-rounds.ts';
import { Random } from '../../../shared/game/random.ts';

const FORMATS = { ...DRAWN, ladder: ladderRounds };
const SIZES = Array.from({ length: 40 }, (_, index) => index + 1);

/** Each draw of a ladder rates all its games again, so only this many of its rounds are played in parts. */
const LADDER_ROUNDS_IN_PARTS = 4;

/** Plays the open pairings in a random order, about half of them between one draw and the next. */
function playOut(format, count, winnerOf, results = new Map()) {
  const random = new Random(BigInt(count));
  const play = (pairing) => {
    const winner = winnerOf(pairing, random);
    const result = { winner, gamesWon: [Number(winner === 0), Number(winner === 1)] };
    results.set(pairing.key, result);
    return result;
  };
  const playedAtOnce = { get: (key, entrants) => results.get(key) ?? play({ key, entrants, decisive: false }) };
  for (;;) {
    const draw = FORMATS[format](count, results);
    const open = draw.pairings.filter(({ result }) => !result);
    if (open.length === 0) return { ...draw, results };
    if (format === 'ladder' && open[0].round > LADDER_ROUNDS_IN_PARTS) ladderRounds(count, playedAtOnce);
    else for (const pairing of random.shuffled(open).slice(0, 1 + open.length / 2)) play(pairing);
  }
}

const byLuck = ({ decisive }, random) => random.pick(decisive ? [0, 1] : [0, 1, null]);
const bySeed = ({ entrants: [first, second] }) => (first < second ? 0 : 1);
const distinctPairs = (pairings) => new Set(pairings.map(({ entrants }) => entrants.toSorted().join()));
const lossesOf = (pairings, entrant) =>
  pairings.filter(({ entrants, result }) => entrants[1 - result.winner] === entrant).length;

describe.each(Object.keys(FORMATS))('%s, with 1 to 40 entrants,', (format) => {
  test('ends, ranks everyone once, and gives nobody two pairings in a round', () => {
    for (const count of SIZES) {
      const { pairings, standings, results } = playOut(format, count, byLuck);
      expect(standings.map(({ entrant }) => entrant).toSorted((a, b) => a - b)).toEqual([...Array(count).keys()]);
      expect(
        new Set(pairings.flatMap(({ round, entrants }) => entrants.map((entrant) => `${round} ${entrant}`))).size,
      ).toBe(2 * pairings.length);
      expect(results.size).toBe(pairings.length);
    }
  });

  test('is won by an entrant that never loses', () => {
    for (const count of SIZES)
      expect(playOut(format, count, bySeed).standings[0]).toMatchObject({ rank: 1, entrant: 0 });
  });
});

test('in a round robin everyone meets everyone once', () => {
  for (const count of SIZES) {
    const { pairings } = playOut('round-robin', count, byLuck);
    expect([pairings.length, distinctPairs(pairings).size]).toEqual(Array(2).fill((count * (count - 1)) / 2));
  }
});

test('a Swiss has all its rounds, no rematch, and no second bye', () => {
  for (const count of SIZES) {
    const { pairings } = playOut('swiss', count, byLuck);
    const rounds = Math.ceil(Math.log2(count));
    expect([pairings.length, distinctPairs(pairings).size]).toEqual(Array(2).fill(rounds * Math.floor(count / 2)));
    for (let entrant = 0; entrant < count; entrant++) {
      expect(pairings.filter(({ entrants }) => entrants.includes(entrant)).length).toBeGreaterThanOrEqual(rounds - 1);
    }
  }
});

test('a knockout keeps the best seeds apart, and plays for third place', () => {
  const { standings, pairings } = playOut('single-elimination', 6, bySeed);
  expect(standings.map(({ rank, entrant }) => [rank, entrant])).toEqual([
    [1, 0],
    [2, 1],
    [3, 2],
    [4, 3],
    [5, 4],
    [5, 5],
  ]);
  expect(pairings).toHaveLength(6);
});

test('in double elimination all but the champion lose exactly twice', () => {
  for (const count of SIZES) {
    const {
      pairings,
      standings: [champion, ...others],
    } = playOut('double-elimination', count, byLuck);
    expect(lossesOf(pairings, champion.entrant)).toBeLessThan(2);
    expect(others.filter(({ entrant, rank }) => rank === 1 || lossesOf(pairings, entrant) !== 2)).toEqual([]);
  }
});

test('changing a result reopens what followed from it, and nothing else', () => {
  const { results } = playOut('single-elimination', 8, bySeed);
  results.set('main 1:0-7', { winner: 1, gamesWon: [0, 1] });
  const open = FORMATS['single-elimination'](8, results).pairings.filter(({ result }) => !result);
  expect(open.map(({ entrants }) => entrants)).toEqual([[7, 3]]);
});
