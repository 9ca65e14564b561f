// Reads states, writes commands and draws on the field. You always play as Red, from (0, 0).
import { createInterface } from 'node:readline';

export const SIZE = 31;
const TEAM_SIZE = 4;
const STATE_LINES = 2 + SIZE + 2 * TEAM_SIZE;

export interface Point {
  x: number;
  y: number;
}

export interface Child extends Point {
  crouching: boolean;
  defending: boolean;
  shield: boolean;
  launcher: 'none' | 'basic' | 'rapid';
  balls: number;
}

export interface Cell {
  /**
   * . empty, T tree, V low wall, W high wall, R your flag, B their flag, P paintballs,
   * S shield, A adapter, L basic launcher, F rapid launcher, * out of sight
   */
  kind: string;
  balls: number;
}

export interface State {
  turn: number;
  score: number;
  enemyScore: number;
  /** cells[x][y] */
  cells: Cell[][];
  /** In the order of your commands. */
  team: Child[];
  /** Only those in sight. */
  enemies: Child[];
}

/** Answers each state with the four commands that `choose` gives, until the game ends. */
export async function play(choose: (state: State) => string[]): Promise<void> {
  const lines: string[][] = [];
  for await (const line of createInterface({ input: process.stdin })) {
    if (line === '-1') break;
    lines.push(line.split(' '));
    if (lines.length === STATE_LINES) console.log(choose(readState(lines.splice(0))).join('\n'));
  }
  process.stdin.destroy();
}

function readState([[turn], [score, enemyScore], ...rest]: string[][]): State {
  const rows = rest.slice(0, SIZE);
  const inSight = rest.slice(SIZE).filter(([first]) => first !== '*');
  return {
    turn: Number(turn),
    score: Number(score),
    enemyScore: Number(enemyScore),
    cells: rows.map((row) => row.map((word) => ({ kind: word[0], balls: Number(word.slice(1)) }))),
    team: inSight.slice(0, TEAM_SIZE).map(readChild),
    enemies: inSight.slice(TEAM_SIZE).map(readChild),
  };
}

function readChild([x, y, posture, defence, inventory, balls]: string[]): Child {
  return {
    x: Number(x),
    y: Number(y),
    crouching: posture === 'C',
    defending: defence === 'D',
    shield: 'cdf'.includes(inventory),
    launcher: 'bd'.includes(inventory) ? 'basic' : 'ef'.includes(inventory) ? 'rapid' : 'none',
    balls: Number(balls),
  };
}

export function stepsBetween(a: Point, b: Point): number {
  return Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
}

/** Whether the cell is on the field and holds no obstacle. */
export function isOpen(state: State, { x, y }: Point): boolean {
  return x >= 0 && x < SIZE && y >= 0 && y < SIZE && !'TVWRB'.includes(state.cells[x][y].kind);
}

export function drawLine(from: Point, to: Point, colour = '#ffffff'): void {
  console.error(`@line ${from.x} ${from.y} ${to.x} ${to.y} ${colour}`);
}

export function drawBox(corner: Point, opposite: Point, colour = '#ffffff'): void {
  console.error(`@box ${corner.x} ${corner.y} ${opposite.x} ${opposite.y} ${colour}`);
}

export function drawText(at: Point, words: string, colour = '#ffffff'): void {
  console.error(`@text ${at.x} ${at.y} ${colour} ${words}`);
}
