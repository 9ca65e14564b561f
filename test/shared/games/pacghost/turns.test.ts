import { describe, expect, test } from 'vitest';
import { EMPTY, POSITIVE } from '../../../../shared/games/pacghost/cell.ts';
import { pacghost } from '../../../../shared/games/pacghost/index.ts';
import { bombAt, groundAt, half, play, position, reply, stateText, where } from './support.ts';

const AROUND = { L: '9 10', R: '11 10', U: '10 9', D: '10 11' };

describe('the order of a turn', () => {
  test('Yellow plays its half, then Green, and only then is the turn complete', () => {
    const maze = position();
    const seen = [];
    for (let step = 0; step < 4; step++) {
      seen.push([pacghost.turn(maze), ...pacghost.toMove(maze)]);
      half(maze);
    }
    expect(seen.map(String)).toEqual(['0,0', '0,1', '1,0', '1,1']);
    expect(pacghost.sides.map(({ name }) => name)).toEqual(['Yellow', 'Green']);
  });

  test("Green's state has the same turn number, and shows what Yellow has just done", () => {
    const maze = position({ yellow: { pac1: '10 10' }, positive: ['11 10'] });
    half(maze, { pac1: 'R' });
    const lines = stateText(maze, 1).split('\n');
    expect([lines[0], lines[1], lines[7]]).toEqual(['0', '0 5', '11 10']);
  });

  test("Yellow's bomb stops Green's Pac in the same turn", () => {
    const maze = position({ yellow: { ghost1: '10 10' }, green: { pac1: '12 10' } });
    play(maze, { yellow: { ghost1: 'FY' }, green: { pac1: 'R' } });
    expect(where(maze, 'green pac1')).toBe('12 10');
  });

  test('a side moves all its pieces before it bombs', () => {
    const maze = position({
      yellow: { pac1: '12 10', ghost1: '10 10', ghost2: '8 10' },
      walls: ['8 9', '7 10', '8 11'],
    });
    half(maze, { pac1: 'R', ghost1: 'FY', ghost2: 'U' });
    expect([where(maze, 'yellow pac1'), where(maze, 'yellow ghost2')]).toEqual(['13 10', '9 10']);
  });

  test("all of Yellow's pieces move before any of Green's", () => {
    const maze = position({ yellow: { ghost3: '9 10' }, green: { pac1: '11 10' } });
    play(maze, { yellow: { ghost3: 'R' }, green: { pac1: 'L' } });
    expect(where(maze, 'yellow ghost3')).toBe('10 10');
    expect(maze.alerts).toEqual([{ piece: 5, cause: 'piece' }]);
  });
});

describe('moving', () => {
  test.each(Object.entries(AROUND))('%s leads from 10 10 to %s', (step, to) => {
    const maze = position({ yellow: { pac1: '10 10' } });
    half(maze, { pac1: step });
    expect(where(maze, 'yellow pac1')).toBe(to);
  });

  test('a piece may follow one that moved before it', () => {
    const maze = position({ yellow: { pac1: '11 10', pac2: '10 10' } });
    half(maze, { pac1: 'R', pac2: 'R' });
    expect([where(maze, 'yellow pac2'), maze.alerts]).toEqual(['11 10', []]);
  });

  test('a piece that moves later still blocks, so two cannot swap', () => {
    const maze = position({ yellow: { pac1: '10 10', pac2: '11 10' }, walls: [AROUND.U, AROUND.D, AROUND.L] });
    half(maze, { pac1: 'R', pac2: 'L' });
    expect(where(maze, 'yellow pac1')).toBe('10 10');
    expect(maze.alerts.map(({ cause }) => cause)).toEqual(['piece', 'piece']);
  });

  test('a frozen piece blocks too, and nothing is ever captured', () => {
    const maze = position({ yellow: { ghost1: '10 10' }, green: { pac1: '11 10' } });
    play(maze, { yellow: { ghost1: 'FY' } });
    play(maze, { yellow: { ghost1: 'R' } });
    expect(where(maze, 'yellow ghost1')).not.toBe('11 10');
    expect([where(maze, 'green pac1'), maze.scores]).toEqual(['11 10', [0, 0]]);
  });

  test.each([
    ['0 5', 'L', '39 5'],
    ['39 5', 'R', '0 5'],
    ['5 0', 'U', '5 39'],
    ['5 39', 'D', '5 0'],
  ])('from %s, %s wraps a Pac to %s, but is illegal for a ghost and with a wall there', (from, step, to) => {
    const [pac, ghost, walled] = [
      position({ yellow: { pac1: from } }),
      position({ yellow: { ghost1: from } }),
      position({ yellow: { pac1: from }, walls: [to] }),
    ];
    half(pac, { pac1: step });
    half(ghost, { ghost1: step });
    half(walled, { pac1: step });
    expect([where(pac, 'yellow pac1'), pac.alerts]).toEqual([to, []]);
    expect([...ghost.alerts, ...walled.alerts].map(({ cause }) => cause)).toEqual(['edge', 'wall']);
    expect([where(ghost, 'yellow ghost1'), where(walled, 'yellow pac1')]).not.toContain(to);
  });

  test('an illegal step becomes a legal one, drawn evenly from the seed, at no cost', () => {
    const stepAtRandom = (seed) => {
      const maze = position({ yellow: { pac1: '0 10' }, walls: ['1 10'], seed: BigInt(seed) });
      half(maze, { pac1: 'R' });
      expect(pacghost.outcome(maze)).toMatchObject({ scores: [0, 0], alerts: [1, 0] });
      return where(maze, 'yellow pac1');
    };
    const ends = Array.from({ length: 600 }, (_, seed) => stepAtRandom(seed));
    expect(new Set(ends)).toEqual(new Set(['39 10', '0 9', '0 11']));
    for (const end of new Set(ends))
      expect(Math.abs(ends.filter((other) => other === end).length - 200)).toBeLessThan(35);
    expect(ends.slice(0, 20)).toEqual(Array.from({ length: 20 }, (_, seed) => stepAtRandom(seed)));
  });

  test('a piece with no legal step stays', () => {
    const maze = position({ yellow: { pac1: '10 10' }, walls: Object.values(AROUND) });
    half(maze, { pac1: 'L' });
    expect(where(maze, 'yellow pac1')).toBe('10 10');
  });

  test('F is never replaced', () => {
    const maze = position({ yellow: { pac1: '10 10' } });
    play(maze, {}, 5);
    expect([where(maze, 'yellow pac1'), maze.alertCounts]).toEqual(['10 10', [0, 0]]);
  });

  test("a frozen piece's step is ignored, even an illegal one", () => {
    const maze = position({ yellow: { ghost1: '10 10' }, green: { pac1: '11 10' } });
    play(maze, { yellow: { ghost1: 'FY' }, green: { pac1: 'L' } });
    expect([where(maze, 'green pac1'), maze.alerts]).toEqual(['11 10', []]);
  });

  test('an unknown step is an illegal one, and an unknown bomb token is N', () => {
    const maze = position({ yellow: { pac1: '10 10', ghost1: '20 10' } });
    reply(maze, 'left F F F F yes N N');
    expect(Object.values(AROUND)).toContain(where(maze, 'yellow pac1'));
    expect([maze.alerts, bombAt(maze, '20 10')]).toEqual([[{ piece: 0, cause: 'token' }], 0]);
  });
});

describe('food', () => {
  test.each([
    ['positive', {}, 5],
    ['negative', {}, -2],
    ['power', {}, 10],
    ['power', { powerFood: 35 }, 35],
    ['power', { original: true }, 20],
    ['power', { original: true, powerFood: 35 }, 35],
  ])('%s food with options %j gives %i, once', (food, options, points) => {
    const maze = position({ yellow: { pac1: '10 10' }, [food]: ['11 10'], options });
    play(maze, { yellow: { pac1: 'R' } });
    play(maze, {}, 30);
    expect([maze.scores, groundAt(maze, '11 10')]).toEqual([[points, 0], EMPTY]);
  });

  test('food on a start cell is eaten only by staying there', () => {
    const maze = position({ yellow: { pac1: '10 10' }, green: { pac1: '20 10' }, positive: ['10 10', '20 10'] });
    play(maze, { yellow: { pac1: 'R' } });
    expect([maze.scores, groundAt(maze, '10 10')]).toEqual([[0, 5], POSITIVE]);
  });

  test('a Pac has to eat what a replaced step brings it to', () => {
    const maze = position({ yellow: { pac1: '10 10' }, walls: [AROUND.L, AROUND.U, AROUND.D], negative: [AROUND.R] });
    half(maze, { pac1: 'L' });
    expect(maze.scores).toEqual([-2, 0]);
  });

  test('a Pac that steps into a bomb field still eats', () => {
    const maze = position({ yellow: { ghost1: '10 10' }, green: { pac1: '13 10' }, positive: ['12 10'] });
    play(maze, { yellow: { ghost1: 'FY' }, green: { pac1: 'L' } });
    expect([maze.scores, bombAt(maze, '12 10')]).toEqual([[0, 5], 7]);
  });

  test('ghosts walk over food and leave it', () => {
    const maze = position({ yellow: { ghost1: '10 10' }, positive: ['11 10'] });
    play(maze, { yellow: { ghost1: 'R' } }, 2);
    expect([where(maze, 'yellow ghost1'), groundAt(maze, '11 10'), maze.scores]).toEqual(['12 10', POSITIVE, [0, 0]]);
  });
});

describe('missed moves and the end', () => {
  test('with no reply, every piece stays and none bombs', () => {
    const maze = position();
    const before = pacghost.clone(maze);
    reply(maze, null);
    expect([maze.pieces, maze.cells]).toEqual([before.pieces, before.cells]);
  });

  test('a game has 500 turns even with no food, and a side that never answers can win it', () => {
    const maze = position({ green: { pac1: '10 10' }, negative: ['11 10'] });
    while (pacghost.toMove(maze).length > 0) reply(maze, maze.mover === 0 ? null : 'R F F F F N N N');
    expect(pacghost.turn(maze)).toBe(500);
    expect(pacghost.outcome(maze)).toMatchObject({ winner: 0, reason: 'higher score', scores: [0, -2] });
  });

  test('equal scores are a draw', () => {
    const maze = position({ options: { turns: 2 } });
    play(maze, {}, 2);
    expect([pacghost.toMove(maze), pacghost.outcome(maze).winner]).toEqual([[], null]);
  });

  test('a clone goes its own way', () => {
    const maze = position({ yellow: { pac1: '10 10' }, positive: ['11 10'] });
    half(maze);
    const before = structuredClone(maze);
    const copy = pacghost.clone(maze);
    half(copy, { pac1: '?', ghost1: 'LY' });
    half(copy, { pac1: 'R' });
    expect(maze).toEqual(before);
    expect(pacghost.digest(copy)).not.toBe(pacghost.digest(maze));
  });
});
