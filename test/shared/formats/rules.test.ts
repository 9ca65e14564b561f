import { describe, expect, test } from 'vitest';
import { readDefinition } from '../../../shared/contest/definition.ts';
import { PRESETS, stagesFor } from '../../../shared/contest/presets.ts';
import { promote, quota } from '../../../shared/contest/promotion.ts';
import { bayesElo } from '../../../shared/formats/bayes-elo.ts';
import { numbered, ranksIn } from '../../../shared/formats/format.ts';
import { FORMATS } from '../../../shared/formats/index.ts';
import { Ladder } from '../../../shared/formats/ladder.ts';
import { intervalOf, matchmake } from '../../../shared/formats/matchmaking.ts';
import { nextFixture, seriesResult } from '../../../shared/formats/series.ts';
import { Random } from '../../../shared/game/random.ts';

const won = (winner, totals) => ({ winner, gamesWon: [Number(winner === 0), Number(winner === 1)], totals });
const order = ({ standings }) => standings.map(({ entrant }) => entrant);
const stageOf = (preset, id) => PRESETS.find((one) => one.id === preset).stages.find((stage) => stage.id === id);

describe('a series', () => {
  /** `outcomes` has a letter for each game: the side that wins it, a or b, or - for a draw. */
  function play(shape, decisive, outcomes, opener = 0) {
    const rules = { shape, decisive, opener, favourite: 1 };
    const [games, fixtures] = [[], []];
    for (let fixture = nextFixture(rules, games); fixture; fixture = nextFixture(rules, games)) {
      const side = 'ab'.indexOf(outcomes[games.length] ?? '-');
      const seats = [10, 1].map((score) => ({ score, verdict: 'ok' }));
      games.push({ first: fixture.first, result: { winner: side < 0 ? null : side ^ fixture.first, seats } });
      fixtures.push(`${fixture.board}${'ab'[fixture.first]}`);
    }
    return { ...seriesResult(rules, games), fixtures: fixtures.join(' ') };
  }

  test.each([
    ['stops at two wins out of three', { bestOf: 3 }, true, 'aa', 0, '0a 1b'],
    ['goes on after draws until one side has two wins', { bestOf: 3 }, true, 'b--b', 1, '0a 1b 2a 3b'],
    ['may be drawn in a table', { bestOf: 1 }, false, '-', null, '0a'],
    ['has a rematch on a tie, with the order of play exchanged', { bestOf: 1 }, true, '-a', 0, '0a 1b'],
    ['plays every board from both starts, though it is decided', { maps: 3 }, false, 'aaaabb', 0, '0a 0b 1a 1b 2a 2b'],
    ['plays a further board twice when it is level', { maps: 1 }, true, 'aba-', 0, '0a 0b 1a 1b'],
    ['goes to the better seed in the end', { maps: 1 }, true, '', 1, '0a 0b 1a 1b 2a 2b 3a 3b'],
  ])('%s', (_, shape, decisive, outcomes, winner, fixtures) => {
    expect(play(shape, decisive, outcomes)).toMatchObject({ winner, fixtures });
  });

  test('adds scores up by side, not by seat', () => {
    expect(play({ bestOf: 3 }, true, 'aba', 1).totals.scores).toEqual([12, 21]);
  });
});

describe("Paintball's qualification", () => {
  const { points, tieBreaks } = stageOf('paintball', 'qualification');
  const versions = [
    { name: '1.1', at: 20 },
    { name: '2.1', at: 10 },
  ];
  const drawn = (scores, domain) => ({
    get: () => won(null, { games: 1, scores, faults: [0, 0], figures: { domain } }),
  });

  test.each([
    ['average score', [5, 4], [0, 9], [0, 1]],
    ['domain', [5, 5], [9, 0], [0, 1]],
    ['the earlier submission', [5, 5], [9, 9], [1, 0]],
  ])('breaks a tie by %s', (_, scores, domain, expected) => {
    expect(order(FORMATS['continuous-round-robin'](2, drawn(scores, domain), { points, tieBreaks, versions }))).toEqual(
      expected,
    );
  });

  test("forgets a team's record when it submits again, and nobody else's", () => {
    const results = new Map([
      ['1.1 v 2.1', won(0)],
      ['1.1 v 3.1', won(0)],
      ['2.1 v 3.1', won(1)],
    ]);
    const now = ['1.2', '2.1', '3.1'].map((name) => ({ name, at: 0 }));
    const { standings, pairings } = FORMATS['continuous-round-robin'](3, results, { versions: now });
    expect(pairings.filter(({ result }) => !result).map(({ key }) => key)).toEqual(['1.2 v 2.1', '1.2 v 3.1']);
    expect(standings.map(({ entrant, points }) => [entrant, points])).toEqual([
      [2, 2],
      [0, 0],
      [1, 0],
    ]);
  });

  test.each([
    [5, 8],
    [39, 8],
    [40, 8],
    [41, 9],
    [100, 20],
  ])('of %i teams sends on up to %i', (teams, places) => {
    expect(quota(stageOf('paintball', 'playoffs').entrants[0], teams)).toBe(places);
  });
});

test("in Tanks' group, only those tied across the fourth place play again", () => {
  // The first three beat everyone below them, and the last three draw among themselves.
  const group = (key, [a, b]) =>
    key.startsWith('tie') ? won(a > b ? 0 : 1) : won(Math.min(a, b) > 2 ? null : a < b ? 0 : 1);
  const draw = FORMATS['round-robin'](6, { get: group }, stageOf('tanks', 'group'));
  expect(
    draw.pairings
      .filter(({ key }) => key.startsWith('tie'))
      .flatMap(({ entrants }) => entrants)
      .sort(),
  ).toEqual([3, 3, 4, 4, 5, 5]);
  expect(draw.standings.map(({ entrant, points }) => [entrant, points])).toEqual([
    [0, 15],
    [1, 12],
    [2, 9],
    [5, 2],
    [4, 2],
    [3, 2],
  ]);
});

test('a long Swiss is paired without a search, and without a rematch', () => {
  const { pairings } = FORMATS.swiss(60, { get: (_, [a, b]) => won(a < b ? 0 : 1) }, { rounds: 30 });
  expect(pairings).toHaveLength(900);
  expect(new Set(pairings.map(({ entrants }) => entrants.toSorted().join())).size).toBe(900);
});

test('a team that has given a walkover takes no place from those who are tied', () => {
  const get = (_, [a, b]) =>
    a + b === 3 && a * b === 0
      ? { ...won(a === 0 ? 1 : 0), gamesWon: [0, 0] }
      : won(a * b === 0 ? (a === 0 ? 0 : 1) : a + b === 3 ? null : a < b ? 0 : 1);
  const { pairings } = FORMATS['round-robin'](4, { get }, { playOffAt: 1 });
  expect(
    pairings
      .filter(({ key }) => key.startsWith('tie'))
      .flatMap(({ entrants }) => entrants)
      .sort(),
  ).toEqual([1, 2]);
});

test('with 1 to 40 entrants, waves spread their byes and put off rematches', () => {
  for (let count = 1; count <= 40; count++) {
    const { pairings, standings } = FORMATS.waves(count, { get: () => won(null) }, { rounds: 10, seed: BigInt(count) });
    const games = numbered(count).map(
      (entrant) => pairings.filter(({ entrants }) => entrants.includes(entrant)).length,
    );
    expect(Math.max(...games) - Math.min(...games)).toBeLessThanOrEqual(1);
    expect(pairings).toHaveLength(10 * Math.floor(count / 2));
    expect(new Set(standings.map(({ points }) => points)).size).toBe(1);
    expect(new Set(pairings.map(({ entrants }) => entrants.toSorted().join())).size).toBe(
      Math.min(pairings.length, (count * (count - 1)) / 2),
    );
  }
});

test("with 9 to 40 entrants, Battlecode's qualifying leaves eight, the four unbeaten first", () => {
  for (let count = 9; count <= 40; count++) {
    const luck = (key) =>
      won(
        new Random(BigInt(count), [...key].reduce((sum, letter) => 31 * sum + letter.charCodeAt(0), 0) % 2 ** 31).below(
          2,
        ),
      );
    const { standings } = FORMATS['double-elimination'](count, { get: luck }, stageOf('battlecode', 'qualifying'));
    expect(standings.map(({ record }) => record[2])).toEqual(
      numbered(count).map((place) => Math.min(2, Math.floor(place / 4))),
    );
    const unbeaten = standings.slice(0, 4).map(({ entrant }) => entrant);
    expect(unbeaten).toEqual(unbeaten.toSorted((a, b) => a - b));
  }
});

test('Bayesian Elo counts single games, and tends to the plain Elo difference', () => {
  const gap = (gamesWon) =>
    bayesElo(2, [{ entrants: [0, 1], result: { winner: 0, gamesWon } }]).reduce((a, b) => a - b);
  expect(gap([2, 0])).toBeGreaterThan(gap([2, 1]));
  expect(Math.abs(gap([7500, 2500]) - 400 * Math.log10(3))).toBeLessThan(1);
});

test("CodeSide's rounds take the manual's numbers from a full field, wild cards from those not yet in", () => {
  const rankings = {
    sandbox: numbered(2000),
    'round-1-b': numbered(1080).reverse(),
    'round-2-b': numbered(360).reverse(),
  };
  const field = (id) =>
    promote(
      stageOf('codeside', id).entrants,
      (from) => rankings[from],
      () => true,
    );
  expect(['round-1-a', 'round-2-a', 'finals-a'].map((id) => field(id).length)).toEqual([1080, 360, 60]);
  expect(field('round-2-a').slice(299, 302)).toEqual([780, 0, 1]);
});

describe('a ladder', () => {
  const HOUR = 3600_000;
  const game = (number, entrants, winner, more = {}) => ({
    ...{ number, entrants, versions: entrants.map(() => ({ name: 'v1', resets: false })) },
    ...{
      result: winner === undefined ? undefined : { ranks: ranksIn({ winner, gamesWon: [0, 0] }), faults: [0, 0] },
      ...more,
    },
  });
  const rate = (ladder, ...games) => {
    for (const one of games) ladder.enter(one);
    return [...ladder.settle()].length;
  };

  test('starts at 1200, settles, and is unsettled again by a submission that asks', () => {
    const ladder = new Ladder();
    expect(ladder.entry('a').rating).toBe(1200);
    rate(ladder, ...numbered(200).map((number) => game(number, ['a', 'b'], number % 2)));
    const step = (number, resets) => {
      const before = ladder.entry('a').rating;
      rate(
        ladder,
        game(number, ['a', 'b'], 0, {
          versions: [
            { name: `v${number}`, resets },
            { name: 'v1', resets: false },
          ],
        }),
      );
      return ladder.entry('a').rating - before;
    };
    expect(5 * step(200, false)).toBeLessThan(step(201, true));
    expect(ladder.entry('a').history.length).toBeLessThanOrEqual(61);
  });

  test('gives the same ratings whichever game ends first', () => {
    const random = new Random(1n);
    const games = numbered(60).map((number) =>
      game(number, random.shuffled([...'abcde']).slice(0, 2), random.pick([0, 1, null])),
    );
    const ratings = numbered(5).map(() => {
      const ladder = new Ladder();
      rate(ladder, ...games.map((one) => ({ ...one, result: undefined })));
      for (const one of random.shuffled(games)) rate(ladder, one);
      return [...'abcde'].map((name) => ladder.entry(name).rating).join();
    });
    expect(new Set(ratings).size).toBe(1);
  });

  test.each([
    [0, 0, 1],
    [0, 10, 3],
    [1, 0, 2],
    [2, 0, 4],
    [9, 0, 24],
  ])('after %i idle weeks and %i crashes waits %i hours', (weeks, crashes, hours) => {
    expect(intervalOf({ submittedAt: 0, crashes }, HOUR, weeks * 168 * HOUR + 1) / HOUR).toBeCloseTo(hours);
  });

  test('with 2 to 40 entrants, neither the crasher nor the champion takes most games or goes without', () => {
    for (let count = 2; count <= 40; count++) {
      const random = new Random(BigInt(count));
      const candidates = numbered(count).map((at) => ({
        ...{ entrant: String(at), submittedAt: 0, playedAt: -24 * HOUR, games: 0 },
        ...{ rating: at === 1 ? 5000 : 1000 + 10 * at, crashes: at === 0 ? 10 : 0 },
      }));
      for (let now = 0; now < 48 * HOUR; now += HOUR / 4) {
        for (const entrant of matchmake(candidates, HOUR, now, random).flat())
          Object.assign(candidates[entrant], { playedAt: now, games: candidates[entrant].games + 1 });
      }
      for (const { games } of candidates)
        expect(games >= 12 && games <= 96, `${games} games among ${count}`).toBe(true);
      if (count > 3) expect(candidates[0].games).toBeLessThan(candidates[2].games);
    }
  });

  test('pairs by near rating', () => {
    const candidates = numbered(200).map((at) => ({
      entrant: String(at),
      rating: at,
      submittedAt: 0,
      playedAt: -HOUR - ((at * 7919) % 200),
      crashes: 0,
    }));
    const gaps = matchmake(candidates, HOUR, 0, new Random(1n)).map(([a, b]) => Math.abs(a - b));
    expect(gaps.sort((a, b) => a - b)[50]).toBeLessThan(10);
  });
});

describe('a definition', () => {
  const read = (...stages) =>
    readDefinition({
      title: 'Cup',
      game: 'tanks',
      stages: stages.map((stage) => ({ id: 'a', title: 'A', format: 'swiss', ...stage })),
    });

  test.each(PRESETS)('from the $id preset is sound, with its own options or without', (preset) => {
    for (const game of [preset.id, 'other'])
      expect(read(...stagesFor(preset, game)).stages).toHaveLength(preset.stages.length);
  });

  test('may spell its words in any case', () => {
    expect(read({ id: 'Main', format: 'Round-Robin', tieBreaks: ['SEED'] }).stages[0]).toMatchObject({
      id: 'main',
      format: 'round-robin',
      tieBreaks: ['seed'],
    });
  });

  test.each([
    [[{ format: 'league' }], /stages\.0\.format: expected one of/],
    [[{ seris: {} }], /unrecognized key: "seris"/],
    [[{ tieBreaks: ['luck'] }], /a tie-break is game-margin, .* or figure:NAME/],
    [[{ start: '2030-01-01 12:00' }], /a time with its zone/],
    [[{}, {}], /an earlier stage has the same id/],
    [[{ entrants: [{ from: 'b' }] }], /no earlier stage has the id "b"/],
    [[{ format: 'ladder', broadcast: 1 }], /has no rounds/],
    [[{}, { id: 'b', continues: 'a' }], /only waves and a round robin/],
  ])('%j is refused, with the cause', (stages, cause) => {
    expect(() => read(...stages)).toThrow(cause);
  });
});
