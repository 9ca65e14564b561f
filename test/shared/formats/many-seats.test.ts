import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numbered } from '../../../shared/formats/format.ts';
import { Ladder } from '../../../shared/formats/ladder.ts';
import { ladderRounds } from '../../../shared/formats/ladder-rounds.ts';
import { matchmake } from '../../../shared/formats/matchmaking.ts';
import { continuousRoundRobin, roundRobin, waves } from '../../../shared/formats/round-robin.ts';
import { checkSeats } from '../../../shared/formats/seating.ts';
import {
  inSeatOrder,
  inSideOrder,
  nextFixture,
  seriesResult,
  walkover,
  withAbsentees,
} from '../../../shared/formats/series.ts';
import { Random } from '../../../shared/game/random.ts';

const NONE = { get: () => undefined };
const SEEDED = { seed: 1, numRuns: 60 };
const sizes = fc.record({ count: fc.integer({ min: 2, max: 70 }), seats: fc.integer({ min: 3, max: 8 }) });
const spread = (values) => Math.max(...values) - Math.min(...values);

/** Plays a series in which `scoreOf(side, seat)` is each score. Stand-ins have the scores in `more`. */
function play(rules, scoreOf, more = []) {
  const all = { shape: { bestOf: 1 }, decisive: false, opener: 0, favourite: 0, ...rules };
  const games = [];
  for (let fixture = nextFixture(all, games); fixture; fixture = nextFixture(all, games)) {
    const scores = [...inSeatOrder(fixture.first, numbered(all.sides)).map(scoreOf), ...more];
    const best = Math.max(...scores);
    const winner = scores.indexOf(best) === scores.lastIndexOf(best) ? scores.indexOf(best) : null;
    games.push({ ...fixture, result: { winner, seats: scores.map((score) => ({ score, verdict: 'ok' })) } });
  }
  return { games, result: seriesResult(all, games) };
}

const resultsBy = (scoreOf) => ({
  get: (_, entrants) => play({ sides: entrants.length }, (side, seat) => scoreOf(entrants[side], seat)).result,
});

function countsOf(count, pairings) {
  const seats = numbered(count).map(() => pairings[0].entrants.map(() => 0));
  const met = numbered(count).map(() => numbered(count).map(() => 0));
  for (const { entrants } of pairings) {
    for (const [seat, entrant] of entrants.entries()) {
      seats[entrant][seat]++;
      for (const other of entrants) met[entrant][other]++;
    }
  }
  return { seats: seats.flat(), meetings: met.flatMap((row, entrant) => row.toSpliced(entrant, 1)) };
}

describe('a round robin of many', () => {
  test('gives everyone each seat once a round, and every opponent within two meetings of any other', () => {
    const property = fc.property(sizes, ({ count, seats }) => {
      const { pairings, rounds } = roundRobin(count, NONE, { seats });
      const size = Math.min(seats, count);
      const counts = countsOf(count, pairings);
      expect(pairings.every(({ entrants }) => new Set(entrants).size === size)).toBe(true);
      expect(new Set(pairings.map(({ key }) => key)).size).toBe(count * rounds);
      expect(new Set(counts.seats)).toEqual(new Set([rounds]));
      expect(Math.min(...counts.meetings)).toBeGreaterThan(0);
      expect(spread(counts.meetings)).toBeLessThanOrEqual(2);
      expect(rounds).toBeLessThanOrEqual(2 * Math.ceil((count - 1) / (size * (size - 1))));
    });
    fc.assert(property, SEEDED);
  });

  test('stays even over several cycles, as do waves', () => {
    const property = fc.property(sizes, fc.integer({ min: 2, max: 5 }), ({ count, seats }, times) => {
      const cycles = roundRobin(count, NONE, { seats, cycles: times });
      expect(cycles.rounds).toBe(times * roundRobin(count, NONE, { seats }).rounds);
      for (const { pairings, rounds } of [cycles, waves(count, NONE, { seats, rounds: times, seed: 3n })]) {
        const counts = countsOf(count, pairings);
        expect(new Set(counts.seats)).toEqual(new Set([rounds]));
        expect(spread(counts.meetings)).toBeLessThanOrEqual(3);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 25 });
  });

  test('is level when only the seat matters', () => {
    const { standings } = roundRobin(
      11,
      resultsBy((_, seat) => seat),
      { seats: 4 },
    );
    expect(standings.map(({ rank }) => rank)).toEqual(Array(11).fill(1));
  });

  test('gives 2 points for each rival beaten, and 1 for each tied with', () => {
    const { standings } = roundRobin(
      4,
      resultsBy((entrant) => [0, 5, 9, 5][entrant]),
      { seats: 4 },
    );
    expect(standings.map(({ entrant, rank, points, record }) => [entrant, rank, points / 4, record])).toEqual([
      [2, 1, 6, [4, 0, 0]],
      [1, 2, 3, [0, 0, 4]],
      [3, 2, 3, [0, 0, 4]],
      [0, 4, 0, [0, 0, 4]],
    ]);
  });

  test('can break ties by Elo', () => {
    const { standings } = roundRobin(
      4,
      resultsBy((entrant) => entrant),
      { seats: 4, tieBreaks: ['bayes-elo'] },
    );
    expect(standings.map(({ merits }) => Math.sign(merits[1]))).toEqual([1, 1, -1, -1]);
  });

  test.each([0, 1])('has no match with %i entrants', (count) => {
    expect(roundRobin(count, NONE, { seats: 4 }).pairings).toEqual([]);
  });
});

describe('a series of many', () => {
  test('plays each map from every seat', () => {
    const { games, result } = play({ sides: 3, shape: { maps: 2 }, opener: 1 }, (side, seat) => 10 * seat + side);
    expect(games.map(({ board, first }) => `${board}${first}`)).toEqual(['01', '02', '00', '11', '12', '10']);
    expect(result).toMatchObject({ winner: null, gamesWon: [2, 2, 2], ranks: [1, 1, 1] });
    expect(result.totals.scores).toEqual([60, 66, 72]);
  });

  test('finds each side in its seat', () => {
    for (const first of numbered(5))
      expect(inSideOrder(first, [...inSeatOrder(first, [...'abcde']), 'stand-in'], 5)).toEqual([...'abcde']);
  });

  test('is not decided by a stand-in', () => {
    const { result } = play({ sides: 2, shape: { maps: 1 } }, (side) => side, [99, 99]);
    expect(result).toMatchObject({ winner: 1, gamesWon: [0, 2], totals: { scores: [0, 2] } });
  });

  test('puts the absent last', () => {
    const { result } = play({ sides: 2 }, (side) => 7 + side);
    expect(withAbsentees(result, [false, true, false, true])).toMatchObject({
      winner: 3,
      ranks: [3, 2, 3, 1],
      totals: { scores: [0, 7, 0, 8] },
    });
    expect(walkover([false, false, true], false)).toEqual({ winner: 2, gamesWon: [0, 0, 0], ranks: [2, 2, 1] });
  });
});

describe('a ladder of many', () => {
  const candidates = (count) =>
    numbered(count).map((at) => ({ entrant: String(at), rating: at, submittedAt: 0, playedAt: 0, crashes: 0 }));

  test('moves each rating by its rank', () => {
    const ladder = new Ladder();
    const entrants = [...'abcd'];
    const versions = entrants.map(() => ({ name: '', resets: false }));
    ladder.enter({ number: 1, entrants, versions, result: { ranks: [2, 4, 1, 2], faults: [0, 0, 0, 0] } });
    Array.from(ladder.settle());
    const [a, b, c, d] = entrants.map((entrant) => ladder.entry(entrant).rating);
    expect([c > a, a === d, d > b, c > 1200, b < 1200]).toEqual(Array(5).fill(true));
  });

  test.each([3, 9])('finds the order of %i entrants, in matches of up to four', (count) => {
    const { standings, pairings } = ladderRounds(
      count,
      resultsBy((entrant) => entrant),
      { seats: 4, rounds: 40 },
    );
    expect(standings.map(({ entrant }) => entrant)).toEqual(numbered(count).reverse());
    expect(new Set(pairings.map(({ entrants }) => entrants.length))).toEqual(new Set([Math.min(4, count)]));
  });

  test('fills whole matches, with nobody twice and no two who may not meet', () => {
    const mayMeet = (pair) => !pair.every((entrant) => Number(entrant) < 3);
    const property = fc.property(sizes, fc.bigInt(0n, 999n), ({ count, seats }, seed) => {
      expect(matchmake(candidates(count), 1, 9, new Random(seed), undefined, seats)).toHaveLength(
        Math.floor(count / seats),
      );
      const matches = matchmake(candidates(count), 1, 9, new Random(seed), mayMeet, seats);
      expect(new Set(matches.flat()).size).toBe(seats * matches.length);
      expect(matches.filter((match) => match.filter((entrant) => Number(entrant) < 3).length > 1)).toEqual([]);
    });
    fc.assert(property, SEEDED);
  });
});

test('those who play alone are ranked by score, and one without a score comes last', () => {
  const scored = resultsBy((entrant) => [-5, 0, -2][entrant]);
  const results = { get: (key, entrants) => (entrants[0] === 1 ? undefined : scored.get(key, entrants)) };
  for (const format of [roundRobin, continuousRoundRobin]) {
    const { standings, pairings } = format(3, results, { seats: 1, cycles: 2 });
    expect(pairings).toHaveLength(6);
    expect(standings.map(({ entrant, rank, points }) => [entrant, rank, points])).toEqual([
      [2, 1, -2],
      [0, 2, -5],
      [1, 3, 0],
    ]);
  }
});

test.each([
  [2, 4, 'swiss', undefined, 2],
  [4, 4, 'ladder', undefined, 4],
  [1, 1, 'round-robin', undefined, 1],
  [2, 4, 'swiss', 4, /swiss needs two sides in a match, not 4: play it with two seats/],
  [3, 4, 'single-elimination', undefined, /and Maze is for at least 3: use round-robin, waves or ladder/],
  [1, 1, 'ladder', undefined, /two or more sides in a match, and Maze is for one player/],
  [2, 4, 'ladder', 5, /Maze has 2 to 4 seats, not 5/],
])('a game for %i to %i in a %s with seats %s', (min, max, format, wanted, expected) => {
  const check = () => checkSeats({ title: 'Maze', seats: { min, max } }, format, wanted);
  if (typeof expected === 'number') expect(check()).toBe(expected);
  else expect(check).toThrow(expected);
});
