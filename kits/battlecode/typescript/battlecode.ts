// Keeps the game up to date from the lines that Ringside sends, and draws on the field.
import { createInterface } from 'node:readline';

const STEPS = { N: [0, -1], NE: [1, -1], E: [1, 0], SE: [1, 1], S: [0, 1], SW: [-1, 1], W: [-1, 0], NW: [-1, -1] };

export type Direction = keyof typeof STEPS;
export type Team = 'A' | 'B';
export type RobotType = 'HQ' | 'SOLDIER' | 'MEDBAY' | 'SHIELDS' | 'ARTILLERY' | 'GENERATOR' | 'SUPPLIER';

export interface Point {
  x: number;
  y: number;
}

export interface Robot extends Point {
  id: number;
  team: Team;
  type: RobotType;
  energon: number;
  shields: number;
  /** A robot can act when both are 0. */
  moveDelay: number;
  attackDelay: number;
  /** lay, defuse, capture or - */
  job: string;
}

export class Game {
  team: Team = 'A';
  width = 0;
  height = 0;
  roundLimit = 0;
  round = 0;
  power = 0;
  captureCost = 0;
  spawnDelay = 0;
  enemyNukeHalfDone = false;
  research = { FUSION: 0, VISION: 0, DEFUSION: 0, PICKAXE: 0, NUKE: 0 };
  hq: Point = { x: 0, y: 0 };
  enemyHq: Point = { x: 0, y: 0 };
  voids: Point[] = [];
  encampments: Point[] = [];
  /** By `y * width + x`: A, B, or N for neutral. */
  mines = new Map<number, string>();
  /** By id: yours, and the enemies that you sense. */
  robots = new Map<number, Robot>();
  /** By channel: the latest answer to `listen`. */
  heard = new Map<number, number>();
  /** What you told `remember` in the previous game. */
  memory: bigint[] = [];

  freeDirections(from: Point): Direction[] {
    const near = [...this.voids, ...this.robots.values()].filter((other) => distanceSquared(other, from) <= 2);
    return (Object.keys(STEPS) as Direction[]).filter((direction) => {
      const { x, y } = step(from, direction);
      const isOnMap = x >= 0 && y >= 0 && x < this.width && y < this.height;
      return isOnMap && !near.some((other) => other.x === x && other.y === y);
    });
  }

  /** Whether you know of a mine there that would hurt you. */
  isMined({ x, y }: Point): boolean {
    return (this.mines.get(y * this.width + x) ?? this.team) !== this.team;
  }
}

/** Asks `choose` for the commands of each robot in its turn, until the game ends. */
export function play(choose: (game: Game, robot: Robot) => string | undefined): void {
  const game = new Game();
  createInterface({ input: process.stdin }).on('line', (line) => {
    const [kind, ...words] = line.split(' ');
    update(game, kind, words);
    if (kind === 'turn') console.log(choose(game, game.robots.get(Number(words[1])) as Robot) ?? 'yield');
  });
}

function update(game: Game, kind: string, words: string[]): void {
  const numbers = words.map(Number);
  const [first, second, third] = numbers;
  if (kind === 'robot') {
    const [id, , , x, y, energon, shields, moveDelay, attackDelay] = numbers;
    const [team, type, job] = [words[1] as Team, words[2] as RobotType, words[9]];
    game.robots.set(id, { id, team, type, x, y, energon, shields, moveDelay, attackDelay, job });
  } else if (kind === 'team') {
    const [FUSION, VISION, DEFUSION, PICKAXE, NUKE] = numbers.slice(3);
    [game.captureCost, game.spawnDelay, game.enemyNukeHalfDone] = [first, second, third === 1];
    game.research = { FUSION, VISION, DEFUSION, PICKAXE, NUKE };
  } else if (kind === 'game') {
    game.team = words[0] as Team;
    [, game.width, game.height, game.roundLimit] = numbers;
  } else if (kind === 'turn') [game.round, game.power] = [first, third];
  else if (kind === 'gone') game.robots.delete(first);
  else if (kind === 'mine' && words[2] === '-') game.mines.delete(second * game.width + first);
  else if (kind === 'mine') game.mines.set(second * game.width + first, words[2]);
  else if (kind === 'heard') game.heard.set(first, second);
  else if (kind === 'hq') game[words[0] === game.team ? 'hq' : 'enemyHq'] = { x: second, y: third };
  else if (kind === 'memory') game.memory = words.map(BigInt);
  else if (kind === 'void') game.voids.push({ x: first, y: second });
  else if (kind === 'encampment') game.encampments.push({ x: first, y: second });
}

export function step({ x, y }: Point, direction: Direction): Point {
  return { x: x + STEPS[direction][0], y: y + STEPS[direction][1] };
}

export function distanceSquared(a: Point, b: Point): number {
  return (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
}

export function drawLine(from: Point, to: Point, colour = '#ffffff'): void {
  console.error(`@line ${from.x} ${from.y} ${to.x} ${to.y} ${colour}`);
}

export function drawBox(corner: Point, opposite: Point, colour = '#ffffff'): void {
  console.error(`@box ${corner.x} ${corner.y} ${opposite.x} ${opposite.y} ${colour}`);
}

export function drawText(at: Point, text: string, colour = '#ffffff'): void {
  console.error(`@text ${at.x} ${at.y} ${colour} ${text}`);
}
