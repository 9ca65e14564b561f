import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../../shared/game/random.ts';
import { HIDDEN } from '../../../../shared/games/pacghost/cell.ts';
import { pacghost } from '../../../../shared/games/pacghost/index.ts';
import { SECRET } from '../../../../shared/games/pacghost/sight.ts';
import { playOut, shippedMaps } from '../../../support/games.ts';
import { disturb } from './secrets.ts';
import { half, play, position, stateText } from './support.ts';

/** The 20 matrices of a state, each as its lines. */
function matrices(text) {
  const blocks = text.split('\n').slice(12).join('\n').trim().split(/\n\n+/);
  return blocks.map((block) => block.split('\n'));
}

function decode(...chunks) {
  const decoder = pacghost.wire.decoder(0);
  return chunks.flatMap((chunk) => decoder.decode(Buffer.from(chunk))).map(pacghost.notation.write);
}

describe('a state', () => {
  test('has 177 lines and 1,003 integers between single spaces, with blank lines after matrices and pieces', () => {
    const text = stateText(position(), 0);
    expect(text).toMatch(/^0\n0 0\n(\d+ \d+\n){10}((((\d ){6}\d\n){7}\n){4}\n){5}$/);
    expect([text.split('\n').length - 1, text.trim().split(/\s+/).length]).toEqual([177, 1003]);
  });

  test("puts the seat's own score and pieces first, and gives all ten true positions unturned", () => {
    const maze = position({ yellow: { pac1: '1 2' }, green: { pac1: '20 10' }, negative: ['1 2'] });
    play(maze);
    const yellow = ['1 2', '8 30', '11 30', '14 30', '17 30'];
    const green = ['20 10', '23 30', '26 30', '29 30', '32 30'];
    expect(stateText(maze, 0).split('\n', 12)).toEqual(['1', '-2 0', ...yellow, ...green]);
    expect(stateText(maze, 1).split('\n', 12)).toEqual(['1', '0 -2', ...green, ...yellow]);
  });

  test('shows food, bombs, power and obstacles for each own piece, by rows, through walls and round the border', () => {
    const maze = position({
      yellow: { ghost1: '0 0', ghost2: '5 3' },
      green: { pac1: '36 0' },
      walls: ['0 39', '0 38'],
      positive: ['37 37'],
      negative: ['0 37'],
      power: ['36 0', '3 37'],
    });
    play(maze, { yellow: { ghost2: 'FY' } });
    const [food, bombs, power, walls] = matrices(stateText(maze, 0)).slice(8, 12);
    expect(food).toEqual(['1 0 0 2 0 0 3', ...Array(6).fill('0 0 0 0 0 0 0')]);
    expect(bombs).toEqual([...Array(4).fill('0 0 0 0 0 0 0'), ...Array(3).fill('0 0 0 0 0 0 7')]);
    expect(power).toEqual(['0 0 0 0 0 0 0', ...Array(5).fill('7 7 0 0 0 0 0'), '0 0 0 0 0 0 0']);
    expect(walls.slice(0, 4)).toEqual(['0 0 0 0 0 0 0', '0 0 0 1 0 0 0', '0 0 0 1 0 0 0', '0 0 0 0 0 0 0']);
  });

  test("shows a frozen Pac its window, with an 8 for Yellow's bomb of this turn", () => {
    const maze = position({ yellow: { ghost1: '11 10' }, green: { pac1: '10 10' } });
    half(maze, { ghost1: 'FY' });
    expect(matrices(stateText(maze, 1))[1][3]).toBe('0 0 8 8 8 8 8');
  });

  test('is never followed by an end marker', () => {
    expect(pacghost.wire.farewell).toBeUndefined();
  });
});

describe('a reply', () => {
  test.each([
    ['L R D F L Y N Y\n', ['L R D F L Y N Y']],
    ['  L\tR  D F L Y N Y \r\n', ['L R D F L Y N Y']],
    ['L R D F L Y N Y and more\n', ['L R D F L Y N Y']],
    ['l 2 D F L y N Y\n', ['? ? D F L N N Y']],
    ['L R D F L Y N\n', []],
    ['LRDFLYNY\n', []],
    ['L R D F\nL Y N Y\n', []],
    ['thinking\n\nU U U U U N N N\n', ['U U U U U N N N']],
    ['L R D F L Y N Y', []],
  ])('%j is read as %j', (text, moves) => {
    expect(decode(text)).toEqual(moves);
    expect(decode(...text)).toEqual(moves);
  });

  test('means the same after a trip through a replay, whatever its tokens', () => {
    const token = fc.oneof(fc.constantFrom(...'LRUDFYN?'), fc.stringMatching(/^[!-~]{1,4}$/));
    const { read, write } = pacghost.notation;
    fc.assert(
      fc.property(fc.array(token, { minLength: 8, maxLength: 10 }), (tokens) => {
        expect(read(write(read(tokens.join(' '))))).toEqual(read(tokens.join(' ')));
      }),
      { seed: 4 },
    );
    expect(() => read('L R')).toThrow('"L R" is no move: give five of L R U D F and three of Y N');
  });
});

describe('a sight', () => {
  test('does not change with anything that its viewer cannot see', () => {
    const random = new Random(3n);
    const terms = { map: shippedMaps(pacghost)[0], seed: 3n, options: { turns: 40 } };
    playOut(pacghost, terms, ['strong', 'random'], (maze) => {
      const viewer = random.pick([0, 1, 'public']);
      const changed = pacghost.clone(maze);
      disturb(changed, viewer, random);
      expect(pacghost.sight(changed, viewer)).toEqual(pacghost.sight(maze, viewer));
    });
  });

  test('gives the public the pieces and scores, and no cell or timer', () => {
    const maze = position();
    play(maze, { yellow: { ghost1: 'LY' } });
    const sight = pacghost.sight(maze, 'public');
    expect(sight.pieces).toEqual(maze.pieces.map((piece) => ({ ...piece, timer: SECRET })));
    expect([new Set(sight.cells), sight.incidents]).toEqual([new Set([HIDDEN]), []]);
  });

  test('after a turn, tells of both halves as far as the viewer saw them', () => {
    const maze = position({
      yellow: { pac1: '10 10', pac2: '20 2', ghost1: '30 10' },
      green: { ghost1: '13 10' },
      walls: ['14 10', '31 10'],
      power: ['20 2'],
    });
    play(maze, { yellow: { ghost1: '?' }, green: { ghost1: 'LY' } });
    const feed = (viewer) => pacghost.narrate(pacghost.sight(maze, viewer)).map(({ text }) => text);
    expect(feed('all')).toEqual([
      'Yellow Pac 2 powers up (+10)',
      'Green Ghost 1 bombs, smashing 1 wall',
      'Yellow Pac 1 is frozen by a bomb',
      'Yellow Ghost 1 moves at random: its step was not one of L R U D F',
    ]);
    expect(feed(0)[1]).toBe('Green Ghost 1 bombs');
    expect(feed(1)).toEqual(feed('all').slice(1, 3));
    play(maze);
    expect(feed('all')).toEqual([]);
  });
});
