// Draws a sight. Lengths are in cells, and a shape with an id glides from one turn to the next. See "Drawing your game" in the manual.
import type { View } from 'ringside-arena';
import type { Move, Sight } from './game.ts';

const ARROWS = { up: [0, -1, '↑'], right: [1, 0, '→'], down: [0, 1, '↓'], left: [-1, 0, '←'] } as const;

export default (({ size, players, coins }, { viewer, sides, moves }) => ({
  width: size,
  height: size,
  margin: 0.3,
  background: '#141b2d',
  shapes: [
    { grid: Array(size).fill('.'.repeat(size)), tiles: { '.': { rect: 0.92, radius: 0.14, fill: '#222d49' } } },
    coins.map(({ x, y, value }) => ({
      id: `coin ${x} ${y}`,
      x,
      y,
      enter: { scale: 0 },
      exit: { scale: 2 },
      group: [
        { circle: value > 1 ? 0.36 : 0.22, fill: ['#ffe9a3', '#e0a020'], stroke: '#8a5a00', shadow: 0.06 },
        value > 1 && { text: value, size: 0.4, fill: '#5c3b00' },
      ],
    })),
    players.map(({ x, y }, seat) => ({
      id: `player ${seat}`,
      x,
      y,
      group: [
        {
          rect: 0.7,
          radius: 0.24,
          fill: sides[seat].colour,
          stroke: seat === viewer ? '#fff' : undefined,
          shadow: 0.1,
        },
        [-0.13, 0.13].map((eye) => ({ x: eye, y: -0.06, circle: [0.06, 0.1], fill: '#141b2d' })),
      ],
    })),
    // While a person is to move, a click on one of these makes its move.
    moves.map((move) => {
      const [{ x, y }, [dx, dy, text]] = [players[Number(viewer)], ARROWS[move]];
      return { x: x + dx, y: y + dy, move, group: [{ rect: 0.92, radius: 0.14, fill: '#ffffff22' }, { text }] };
    }),
  ],
  keys: { ArrowUp: 'up', ArrowRight: 'right', ArrowDown: 'down', ArrowLeft: 'left' },
  hint: 'Press an arrow key, or click a cell beside you.',
})) satisfies View<Sight, Move>;
