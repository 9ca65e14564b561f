import type { Seat } from '../../../../shared/game/seats.ts';
import {
  ADAPTER,
  BASIC_LAUNCHER,
  BLUE_FLAG,
  ballsIn,
  type Cell,
  HIGH_WALL,
  LOW_WALL,
  RAPID_LAUNCHER,
  RED_FLAG,
  SHIELD,
  TREE,
} from '../../../../shared/games/paintball/board.ts';
import { box, type Context, fill, moved, oval, star, stroke } from '../../../viewer/brush.ts';
import { drawAdapter, drawLauncher, drawShield } from './gear.ts';
import { GOLD, inked, type Sprite, softShadow, sprite, TEAM_COLOURS, WHITE } from './sprite.ts';

const SHIELD_GREEN = '#12a594';
const LEAVES = [
  ['#1f7a45', '#339a4c', '#6cc75a'],
  ['#2b7d38', '#4ba53e', '#94d654'],
] as const;

function leafyTree([dark, middle, light]: (typeof LEAVES)[number]): Sprite {
  return sprite(`tree ${dark}`, [1, 2, 0.5], (context) => {
    softShadow(context, 0.18, 0.08, 0.8, 0.4);
    inked(context, '#8a5632', 'M-.12-.7h.24Q.1-.1.22.1Q0 .2-.22.1Q-.1-.1-.12-.7z');
    const crown = [oval(-0.36, -0.86, 0.36), oval(0.36, -0.86, 0.36), oval(0, -0.76, 0.34), oval(0, -1.36, 0.46)];
    crown.push(oval(-0.38, -1.2, 0.3), oval(0.38, -1.2, 0.3));
    stroke(context, '#133d2c', 0.11, ...crown);
    fill(context, dark, ...crown);
    fill(context, middle, oval(-0.38, -1.02, 0.28), oval(-0.03, -1.38, 0.4), oval(0.3, -1.14, 0.28), oval(0, -1, 0.26));
    fill(context, light, oval(-0.16, -1.54, 0.19, 0.14), oval(-0.44, -1.16, 0.12, 0.09), oval(0.2, -1.24, 0.1, 0.07));
  });
}

const FIR = sprite('fir', [1, 2.1, 0.5], (context) => {
  softShadow(context, 0.18, 0.08, 0.75, 0.38);
  inked(context, '#8a5632', box(-0.11, -0.4, 0.22, 0.52));
  for (const [y, scale] of [
    [-0.3, 1],
    [-0.8, 0.8],
    [-1.25, 0.6],
  ]) {
    moved(context, { y, scale }, () => {
      const tier = 'M0-1.15Q.3-.45.66-.1Q.45.06.24-.02Q0 .14-.24-.02Q-.45.06-.66-.1Q-.3-.45 0-1.15z';
      stroke(context, '#133d2c', 0.11 / scale, tier);
      fill(context, '#1c7a55', tier);
      fill(context, '#3aa569', 'M0-1.15Q.02-.5-.1-.08Q-.4 0-.6-.12Q-.3-.45 0-1.15z');
    });
  }
});

const TREES = [...LEAVES.map(leafyTree), FIR];

/** A bale of straw: a standing child shoots over it. */
const LOW = sprite('low wall', [0.8, 0.7, 0.55], (context) => {
  softShadow(context, 0.1, 0.2, 0.7, 0.32);
  inked(context, '#cf9433', box(-0.44, -0.4, 0.88, 0.68, 0.12));
  fill(context, '#f7d46b', box(-0.44, -0.4, 0.88, 0.4, 0.12));
  stroke(context, '#dfae48', 0.03, 'M-.36-.28h.2M-.08-.2h.2M.26-.3h.1M-.34-.1h.1M.2-.1h.16');
  stroke(context, '#a8701f', 0.03, 'M-.36.1h.1M-.1.17h.2M.28.1h.08');
  stroke(context, '#8a4a22', 0.05, 'M-.21-.39V.27M.21-.39V.27');
});

const HIGH = sprite('high wall', [0.9, 1.15, 0.6], (context) => {
  softShadow(context, 0.16, 0.2, 0.74, 0.38);
  inked(context, '#8d93ab', box(-0.46, -0.82, 0.92, 1.12));
  fill(context, '#a9afc4', box(-0.44, -0.38, 0.42, 0.2), box(0.24, -0.14, 0.2, 0.19), box(-0.44, 0.09, 0.42, 0.19));
  stroke(context, '#585d7a', 0.04, 'M-.45-.16h.9M-.45.07h.9M0-.4v.24M-.23-.16v.23M.23-.16v.23M0 .07v.22');
  fill(context, '#dde1ec', box(-0.46, -0.82, 0.92, 0.42));
  stroke(context, '#b6bccf', 0.035, 'M.05-.8v.38');
  fill(context, '#4f9e46', oval(-0.33, 0.27, 0.16, 0.08), oval(-0.14, 0.3, 0.1, 0.05));
});

/** Red flies a pennant with a disc, and Blue a swallowtail with a star. */
export function flagSprite(team: Seat): Sprite {
  return sprite(`flag ${team}`, [1.1, 1.9, 0.4], (context) => {
    softShadow(context, 0.12, 0.08, 0.5, 0.26);
    inked(context, TEAM_COLOURS[team].dark, oval(0, 0.04, 0.24, 0.13));
    const cloth = [
      'M0-1.62Q.45-1.5.98-1.2Q.5-1.05 0-.82z',
      'M0-1.6Q.25-1.72.5-1.6T.98-1.58L.74-1.25L.98-.92Q.75-.84.5-.94T0-.92z',
    ];
    inked(context, TEAM_COLOURS[team].main, cloth[team]);
    fill(context, WHITE, team === 0 ? oval(0.3, -1.22, 0.14) : star(0.36, -1.28, 0.22, 0.1, 5));
    inked(context, '#f3e6cc', box(-0.035, -1.65, 0.07, 1.68, 0.03));
    inked(context, GOLD, oval(0, -1.7, 0.07));
  });
}

/** What can be picked up lies in a pool of light. */
function item(key: string, draw: (context: Context) => void): Sprite {
  return sprite(key, [0.65, 0.8, 0.45], (context) => {
    fill(context, '#fffbd055', oval(0, 0.06, 0.56, 0.34));
    softShadow(context, 0, 0.12, 0.42, 0.2);
    moved(context, { y: -0.2 }, () => draw(context));
  });
}

function launcher(rapid: boolean): Sprite {
  return item(`launcher ${rapid}`, (context) =>
    moved(context, { x: -0.18, y: 0.14, rotation: -0.35, scale: 1.1 }, () => drawLauncher(context, rapid)),
  );
}

const BALL_COLOURS = ['#ffd93b', '#ff7ad1', '#ffffff', '#ff9d2e', '#5ff0cf'];

/** Balls stacked in a pyramid of so many rows. */
function heap(rows: number): Sprite {
  return item(`pile ${rows}`, (context) => {
    const radius = rows > 3 ? 0.115 : 0.14;
    for (let row = 0; row < rows; row++) {
      for (let place = 0; place < rows - row; place++) {
        const [x, y] = [(2 * place + row + 1 - rows) * radius, 0.22 - 1.65 * row * radius];
        inked(context, BALL_COLOURS[(place + 3 * row) % BALL_COLOURS.length], oval(x, y, radius - 0.015));
        fill(context, '#ffffffc0', oval(x - 0.035, y - 0.04, 0.03));
      }
    }
  });
}

const HEAPS = [2, 3, 4].map(heap);
const BALLS_PER_HEAP_ROW = 15;

export const RAISED_SHIELD = sprite('raised shield', [0.52, 0.52, 0.52], (context) =>
  drawShield(context, SHIELD_GREEN),
);

const THINGS: ReadonlyMap<Cell, Sprite> = new Map([
  [LOW_WALL, LOW],
  [HIGH_WALL, HIGH],
  [RED_FLAG, flagSprite(0)],
  [BLUE_FLAG, flagSprite(1)],
  [SHIELD, item('shield', (context) => drawShield(context, SHIELD_GREEN))],
  [ADAPTER, item('adapter', drawAdapter)],
  [BASIC_LAUNCHER, launcher(false)],
  [RAPID_LAUNCHER, launcher(true)],
]);

/** What stands on a cell, if anything does. The cell's index picks the kind of tree. */
export function thingSprite(cell: Cell, index = 0): Sprite | undefined {
  if (cell === TREE) return TREES[index % TREES.length];
  if (ballsIn(cell) > 0) return HEAPS[Math.min(HEAPS.length - 1, Math.floor(ballsIn(cell) / BALLS_PER_HEAP_ROW))];
  return THINGS.get(cell);
}
