import { describe, expect, test } from 'vitest';
import { remember, TERRAIN } from '../../../../client/games/pacghost/memory.ts';
import { placeUnder, readTap } from '../../../../client/games/pacghost/taps.ts';
import { centreOf, FLAT, TILTED } from '../../../../client/games/pacghost/view.ts';
import { PLACES } from '../../../../shared/games/pacghost/board.ts';
import { EMPTY, HIDDEN, POSITIVE } from '../../../../shared/games/pacghost/cell.ts';
import { pacghost } from '../../../../shared/games/pacghost/index.ts';
import { place, play, position } from '../../../shared/games/pacghost/support.ts';

test('a viewer remembers ground that has left its sight, and learns from where rival Pacs have been', () => {
  const maze = position({
    yellow: { pac1: '10 10', ghost1: '20 20' },
    green: { pac1: '6 10' },
    walls: ['8 8', '21 21'],
    positive: ['7 10', '7 12'],
  });
  let memory = remember(undefined, pacghost.sight(maze, 0));
  const [first, untouched] = [memory, structuredClone(memory)];
  for (let turn = 0; turn < 4; turn++) {
    play(maze, { yellow: { pac1: 'R', ghost1: 'FY' }, green: { pac1: turn === 3 ? 'R' : 'F' } });
    memory = remember(memory, pacghost.sight(maze, 0));
  }
  expect(pacghost.sight(maze, 0).cells[place('8 8')]).toBe(HIDDEN);
  const terrain = ['8 8', '21 21', '9 9', '30 3'].map((cell) => memory.terrain[place(cell)]);
  expect(terrain).toEqual([TERRAIN.wall, TERRAIN.rubble, TERRAIN.floor, TERRAIN.unseen]);
  expect([memory.food[place('7 10')], memory.food[place('7 12')]]).toEqual([EMPTY, POSITIVE]);
  expect(first).toEqual(untouched);
});

describe.each([FLAT, TILTED])('the $name view', (view) => {
  test('finds every cell where it draws it, and none in the margin', () => {
    expect(PLACES.map((at) => placeUnder(view, view.project(centreOf(at))))).toEqual(PLACES);
    expect(placeUnder(view, { x: 0.1, y: 0.1 })).toBeUndefined();
  });

  test('a tap selects an own piece, sets a ghost on a rival Pac, and otherwise sends the selected piece', () => {
    const { pieces } = position({ yellow: { pac2: '10 10' }, green: { pac2: '20 10' } });
    const tap = (slot, cell) => readTap(view, pieces, 0, slot, view.project(centreOf(place(cell))));
    expect(tap(0, '10 10')).toBe(1);
    expect(tap(2, '21 10')).toEqual({ slot: 2, verb: 'hunt', prey: 2 });
    expect(tap(0, '21 10')).toEqual({ slot: 0, verb: 'go', place: place('21 10') });
  });
});
