// A Paintball Panic bot to build on: it patrols, collects what it passes and shoots what it sees.
//
// The commands: idle, move X Y, launch X Y [X Y], pickup X Y [COUNT], drop X Y ITEM, plant X Y,
// crouch, stand, defend, undefend. Print anything else to standard error.
import { type Child, drawLine, isOpen, type Point, play, SIZE, type State, stepsBetween } from './paintball.ts';

const POSTS: Point[] = [
  { x: 15, y: 15 },
  { x: 23, y: 7 },
  { x: 22, y: 22 },
  { x: 7, y: 23 },
];
const TURNS_PER_POST = 20;
const DIRECTIONS = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => [dx, dy])).filter(([dx, dy]) => dx || dy);

const visits: number[][] = Array.from({ length: SIZE }, () => Array(SIZE).fill(0));

function choose(state: State): string[] {
  return state.team.map(
    (child, number) => shoot(state, child) ?? collect(state, child) ?? patrol(state, child, number),
  );
}

function shoot(state: State, child: Child): string | undefined {
  const enemy = state.enemies.find((other) => !other.defending && stepsBetween(child, other) <= 7);
  if (!enemy || child.balls === 0) return undefined;
  drawLine(child, enemy, '#ffd84d');
  // A ball bursts in the first half of its flight, so aim twice as far.
  return `launch ${2 * enemy.x - child.x} ${2 * enemy.y - child.y}`;
}

function collect(state: State, child: Child): string | undefined {
  for (const [dx, dy] of DIRECTIONS) {
    const at = { x: child.x + dx, y: child.y + dy };
    if (!isOpen(state, at) || !wants(child, state.cells[at.x][at.y].kind)) continue;
    // Two children who reach for one cell both fail.
    const inReach = [...state.team, ...state.enemies].filter((other) => stepsBetween(other, at) <= 1);
    if (inReach.length === 1) return `pickup ${at.x} ${at.y}`;
  }
  return undefined;
}

function wants(child: Child, kind: string): boolean {
  if (kind === 'S') return !child.shield;
  if (kind === 'A') return child.launcher === 'basic';
  return kind === 'P' && child.balls < 80;
}

/** Heads for a post. Cells cost more with every visit, which leads out of dead ends. */
function patrol(state: State, child: Child, number: number): string {
  const post = POSTS[(number + Math.floor(state.turn / TURNS_PER_POST)) % POSTS.length];
  const cost = (at: Point): number => stepsBetween(at, post) + 2 * visits[at.x][at.y];
  visits[child.x][child.y]++;
  let best: Point = child;
  for (const [dx, dy] of DIRECTIONS) {
    for (const steps of [1, 2]) {
      const at = { x: child.x + steps * dx, y: child.y + steps * dy };
      if (!isOpen(state, at)) break;
      if (cost(at) < cost(best)) best = at;
    }
  }
  return `move ${best.x} ${best.y}`;
}

play(choose);
