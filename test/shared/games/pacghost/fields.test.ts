import { describe, expect, test } from 'vitest';
import { bombOf, EMPTY, POWER, powerOf, WALL } from '../../../../shared/games/pacghost/cell.ts';
import { bombAt, groundAt, half, play, position, powerAt, where } from './support.ts';

const count = (maze, valueIn) => maze.cells.filter((cell) => valueIn(cell) > 0).length;

/** The turns in which a Yellow ghost's bomb goes off when `orders` are given in every turn. */
function bombTurns(maze, orders, id, turns) {
  const found = [];
  while (maze.turn < turns) {
    play(maze, { yellow: orders });
    if (maze.incidents.some(({ kind, piece }) => kind === 'bomb' && piece === id)) found.push(maze.turn - 1);
  }
  return found;
}

/** The turn in which a piece that keeps trying to step first does. */
function firstFreeTurn(maze, name, step) {
  const [side, role] = name.split(' ');
  const start = where(maze, name);
  while (where(maze, name) === start) play(maze, { [side]: { [role]: step } });
  return maze.turn - 1;
}

describe('bombs', () => {
  test('a bomb is set in turn 0, on the 5x5 square around the cell that the ghost has moved to', () => {
    const maze = position({ yellow: { ghost1: '10 10' } });
    half(maze, { ghost1: 'RY' });
    expect(['8 10', '9 8', '11 10', '13 12', '14 10'].map((cell) => bombAt(maze, cell))).toEqual([0, 8, 8, 8, 0]);
    expect(count(maze, bombOf)).toBe(25);
  });

  test('it is centred on where a replaced step led', () => {
    const maze = position({ yellow: { ghost1: '10 10' }, walls: ['9 10', '10 9', '10 11'] });
    half(maze, { ghost1: 'LY' });
    expect([bombAt(maze, '8 10'), bombAt(maze, '13 10')]).toEqual([0, 8]);
  });

  test('the next comes 20 turns later, and asking early neither counts nor delays it', () => {
    const maze = position();
    expect(bombTurns(maze, { ghost1: 'FY' }, 2, 45)).toEqual([0, 20, 40]);
    expect(maze.alertCounts).toEqual([0, 0]);
  });

  test('a Y that is too early is not remembered, and the step stands', () => {
    const maze = position({ yellow: { ghost1: '10 10' } });
    play(maze, { yellow: { ghost1: 'RY' } }, 2);
    expect([where(maze, 'yellow ghost1'), bombTurns(maze, {}, 2, 45)]).toEqual(['12 10', []]);
  });

  test("each ghost has its own wait, but in the original a ready ghost stalls its later team-mates'", () => {
    expect(bombTurns(position(), { ghost2: 'FY' }, 3, 45)).toEqual([0, 20, 40]);
    expect(bombTurns(position({ options: { original: true } }), { ghost2: 'FY' }, 3, 45)).toEqual([0]);
  });

  test("a wait runs after its owner's half, a field after both", () => {
    const maze = position({ yellow: { ghost1: '10 10' } });
    half(maze, { ghost1: 'FY' });
    expect([maze.pieces[2].timer, bombAt(maze, '10 10')]).toEqual([19, 8]);
    half(maze);
    expect([maze.pieces[2].timer, bombAt(maze, '10 10')]).toEqual([19, 7]);
  });

  test('a wait runs on while the ghost is frozen', () => {
    const maze = position({ yellow: { ghost1: '10 10' }, green: { pac1: '11 10' }, power: ['11 10'] });
    expect(bombTurns(maze, { ghost1: 'FY' }, 2, 25)).toEqual([0, 20]);
  });

  test.each(['yellow', 'green'])("%s's bomb of turn 0 holds either side's Pacs until turn 8", (bomber) => {
    for (const victim of ['yellow pac1', 'green pac1']) {
      const sides = { yellow: { pac1: '8 10' }, green: { pac1: '12 10' } };
      sides[bomber].ghost1 = '10 10';
      const maze = position(sides);
      play(maze, { [bomber]: { ghost1: 'FY' } });
      expect([firstFreeTurn(maze, victim, 'U'), maze.scores]).toEqual([8, [0, 0]]);
    }
  });

  test('the field stays where it was set, counts down, and does nothing to ghosts', () => {
    const maze = position({ yellow: { ghost1: '10 10' } });
    const values = Array.from({ length: 9 }, () => {
      play(maze, { yellow: { ghost1: 'RY' } });
      return bombAt(maze, '9 10');
    });
    expect([values, where(maze, 'yellow ghost1')]).toEqual([[7, 6, 5, 4, 3, 2, 1, 0, 0], '19 10']);
  });

  test('it is cut off at the border, and removes walls for good, at once, but no food', () => {
    const maze = position({ yellow: { ghost1: '1 0' }, walls: ['0 0', '2 0', '3 0', '39 0', '4 0'], power: ['1 1'] });
    half(maze, { ghost1: 'FY' });
    const grounds = () => ['0 0', '2 0', '3 0', '39 0', '4 0', '1 1'].map((cell) => groundAt(maze, cell));
    expect([count(maze, bombOf), grounds()]).toEqual([12, [EMPTY, EMPTY, EMPTY, WALL, WALL, POWER]]);
    play(maze, {}, 20);
    expect(grounds()).toEqual([EMPTY, EMPTY, EMPTY, WALL, WALL, POWER]);
  });

  test('a new bomb writes 8 over an old one, and prolongs a freeze', () => {
    const maze = position({ yellow: { ghost1: '10 10', ghost2: '14 10' }, green: { pac1: '12 10' } });
    play(maze, { yellow: { ghost1: 'FY' } }, 3);
    half(maze, { ghost2: 'FY' });
    expect([bombAt(maze, '11 10'), bombAt(maze, '12 10')]).toEqual([5, 8]);
    half(maze);
    expect(firstFreeTurn(maze, 'green pac1', 'U')).toBe(11);
  });

  test('a freeze that is renewed just as it ends is reported once', () => {
    const maze = position({ yellow: { ghost1: '10 10', ghost2: '14 10' }, green: { pac1: '12 10' } });
    play(maze, { yellow: { ghost1: 'FY' } });
    expect(maze.incidents.map(({ kind }) => kind)).toEqual(['bomb', 'freeze']);
    play(maze, {}, 7);
    play(maze, { yellow: { ghost2: 'FY' } });
    expect(maze.incidents.map(({ kind }) => kind)).toEqual(['bomb']);
  });

  test('a Pac may walk into a field, and is held only for what is left of it', () => {
    const maze = position({ yellow: { ghost1: '10 10' }, green: { pac1: '13 10' } });
    play(maze, { yellow: { ghost1: 'FY' } }, 5);
    play(maze, { green: { pac1: 'L' } });
    expect([where(maze, 'green pac1'), firstFreeTurn(maze, 'green pac1', 'R')]).toEqual(['12 10', 8]);
  });
});

describe('power fields', () => {
  test('a field appears at the end of the turn of the meal, showing 7, and counts down', () => {
    const maze = position({ yellow: { pac1: '10 10' }, power: ['10 10'] });
    half(maze);
    expect(count(maze, powerOf)).toBe(0);
    half(maze);
    expect([count(maze, powerOf), powerAt(maze, '12 12')]).toEqual([25, 7]);
    play(maze, {}, 6);
    expect(powerAt(maze, '12 12')).toBe(1);
  });

  test.each(['yellow ghost1', 'green ghost1'])('it holds %s in turns 1 to 7', (ghost) => {
    const maze = position({ yellow: { pac1: '10 10', ghost1: '8 10' }, green: { ghost1: '12 10' }, power: ['10 10'] });
    play(maze);
    expect(firstFreeTurn(maze, ghost, 'U')).toBe(8);
  });

  test('it follows its Pac only at the end of a turn, leaves no trail, and frees those it leaves', () => {
    const maze = position({ yellow: { pac1: '10 10' }, green: { ghost1: '8 10' }, power: ['10 10'] });
    play(maze);
    half(maze, { pac1: 'R' });
    expect([powerAt(maze, '8 10'), powerAt(maze, '13 10')]).toEqual([7, 0]);
    half(maze, { ghost1: 'L' });
    expect([powerAt(maze, '8 10'), powerAt(maze, '13 10')]).toEqual([0, 6]);
    expect(firstFreeTurn(maze, 'green ghost1', 'L')).toBe(2);
  });

  test('it wraps, covers walls and destroys nothing', () => {
    const maze = position({ yellow: { pac1: '0 0' }, power: ['0 0'], walls: ['38 38'] });
    play(maze);
    expect([count(maze, powerOf), powerAt(maze, '38 38'), groundAt(maze, '38 38')]).toEqual([25, 7, WALL]);
  });

  test('it does not hold Pacs', () => {
    const maze = position({ yellow: { pac1: '10 10' }, green: { pac1: '11 10' }, power: ['10 10'] });
    play(maze);
    expect(firstFreeTurn(maze, 'green pac1', 'U')).toBe(1);
  });

  test('a bomb freezes a powered Pac, whose field runs on', () => {
    const maze = position({ yellow: { pac1: '10 10' }, green: { ghost1: '12 10' }, power: ['10 10'] });
    play(maze, { green: { ghost1: 'FY' } });
    play(maze, { yellow: { pac1: 'L' }, green: { ghost1: 'R' } }, 3);
    expect([where(maze, 'yellow pac1'), where(maze, 'green ghost1')]).toEqual(['10 10', '12 10']);
    expect(powerAt(maze, '10 10')).toBe(4);
  });

  test('a ghost may step into a field, but cannot bomb there, and keeps its bomb', () => {
    const maze = position({ yellow: { ghost1: '13 10' }, green: { pac1: '10 10' }, power: ['10 10'] });
    play(maze);
    play(maze, { yellow: { ghost1: 'LY' } });
    expect([where(maze, 'yellow ghost1'), count(maze, bombOf)]).toEqual(['12 10', 0]);
    expect(bombTurns(maze, { ghost1: 'FY' }, 2, 12)).toEqual([8]);
  });

  test('a second power food starts the count again and does not add to it', () => {
    const maze = position({ yellow: { pac1: '10 10' }, power: ['11 10', '13 10'] });
    play(maze, { yellow: { pac1: 'R' } }, 3);
    expect(powerAt(maze, '13 10')).toBe(7);
  });

  test.each([
    [false, 7],
    [true, 6],
  ])('with original=%s, a newer field under an older one that is painted later shows %i', (original, value) => {
    const sides = { yellow: { pac1: '9 10' }, green: { pac1: '13 10' } };
    const maze = position({ ...sides, power: ['10 10', '13 10'], options: { original } });
    play(maze);
    play(maze, { yellow: { pac1: 'R' } });
    expect(powerAt(maze, '12 10')).toBe(value);
  });
});
