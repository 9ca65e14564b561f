import { expect, test } from 'vitest';
import { gameCaption, tieBreakNotice } from '../../../shared/broadcast/captions.ts';
import { deciderOf, nextFixture, seriesResult } from '../../../shared/formats/series.ts';

const RULES = { shape: { bestOf: 3 }, decisive: true, opener: 0, favourite: 1, extraGames: 2, scoreDecides: true };

/** Plays a series to its end. Each letter is a game, which side 0 Wins, Loses or Draws. */
function played(letters, rules = RULES) {
  const games = [];
  while (nextFixture(rules, games)) {
    const letter = letters[games.length] ?? 'D';
    const seats = [0, 0].map((score) => ({ score, verdict: 'ok' }));
    games.push({ first: 0, result: { winner: { W: 0, L: 1 }[letter] ?? null, seats } });
  }
  const { winner, decidedBy } = seriesResult(rules, games);
  return [games.length, winner, decidedBy];
}

test.for([
  ['WW', [2, 0, undefined]],
  ['WDD', [3, 0, undefined]],
  ['WLDW', [4, 0, 'games']],
  ['DDDDL', [5, 1, 'games']],
  ['DDDDD', [5, 1, 'seed']],
])('a best of three that goes %s ends as %j', ([letters, ending]) => {
  expect(played(letters)).toEqual(ending);
});

test('the total score is asked before the seed', () => {
  const game = (winner, scores) => ({ first: 0, result: { winner, seats: scores.map((score) => ({ score })) } });
  const result = seriesResult({ ...RULES, shape: { maps: 1 }, extraGames: 0 }, [game(0, [9, 1]), game(1, [2, 3])]);
  expect(result).toMatchObject({ winner: 0, gamesWon: [1, 1], decidedBy: 'score' });
});

test('a series that was stored without a bound goes on as it would have, and its level result names the seed', () => {
  const { extraGames, scoreDecides, ...stored } = RULES;
  expect(played('', stored)).toEqual([9, 1, 'seed']);
  expect(deciderOf({ winner: 1, gamesWon: [0, 0], totals: { games: 9 } })).toBe('seed');
  expect(deciderOf({ winner: 1, gamesWon: [0, 0] })).toBeUndefined();
});

test('a tie-break is announced before it applies, and its games are not counted as part of the best of three', () => {
  const series = {
    length: 'Best of 3',
    gamesWon: [0, 0],
    tieBreak: { after: 3, games: 2, scoreDecides: true, favourite: 'Ants' },
  };
  const ahead =
    'If it ends level, it has up to 2 tie-break games. After that the total score decides, then the better seed (Ants).';
  expect([0, 1, 3].map((number) => tieBreakNotice(series, number))).toEqual([ahead, undefined, ahead]);
  expect([3, 4, 5].map((number) => gameCaption({ number, series }))).toEqual([
    'Game 3 · Best of 3',
    'Tie-break game 1 of 2',
    'Tie-break game 2 of 2',
  ]);
});
