// Keeps the game up to date from the lines that Ringside sends, and draws on the field.
import { createInterface } from 'node:readline';

const STEPS = { N: [0, -1], NE: [1, -1], E: [1, 0], SE: [1, 1], S: [0, 1], SW: [-1, 1], W: [-1, 0], NW: [-1, -1] };

/**
 * A point is { x, y }. A robot is a point with an id, team, type, energon, shields, moveDelay, attackDelay and job.
 * It can act when both delays are 0. Its job is lay, defuse, capture or -.
 */

export class Game {
  team = 'A';
  width = 0;
  height = 0;
  roundLimit = 0;
  round = 0;
  power = 0;
  captureCost = 0;
  spawnDelay = 0;
  enemyNukeHalfDone = false;
  research = { FUSION: 0, VISION: 0, DEFUSION: 0, PICKAXE: 0, NUKE: 0 };
  hq = { x: 0, y: 0 };
  enemyHq = { x: 0, y: 0 };
  voids = [];
  encampments = [];
  /** By `y * width + x`: A, B, or N for neutral. */
  mines = new Map();
  /** By id: yours, and the enemies that you sense. */
  robots = new Map();
  /** By channel: the latest answer to `listen`. */
  heard = new Map();
  /** What you told `remember` in the previous game. */
  memory = [];

  freeDirections(from) {
    const near = [...this.voids, ...this.robots.values()].filter((other) => distanceSquared(other, from) <= 2);
    return Object.keys(STEPS).filter((direction) => {
      const { x, y } = step(from, direction);
      const isOnMap = x >= 0 && y >= 0 && x < this.width && y < this.height;
      return isOnMap && !near.some((other) => other.x === x && other.y === y);
    });
  }

  /** Whether you know of a mine there that would hurt you. */
  isMined({ x, y }) {
    return (this.mines.get(y * this.width + x) ?? this.team) !== this.team;
  }
}

/** Asks `choose` for the commands of each robot in its turn, until the game ends. */
export function play(choose) {
  const game = new Game();
  createInterface({ input: process.stdin }).on('line', (line) => {
    const [kind, ...words] = line.split(' ');
    update(game, kind, words);
    if (kind === 'turn') console.log(choose(game, game.robots.get(Number(words[1]))) ?? 'yield');
  });
}

function update(game, kind, words) {
  const numbers = words.map(Number);
  const [first, second, third] = numbers;
  if (kind === 'robot') {
    const [id, , , x, y, energon, shields, moveDelay, attackDelay] = numbers;
    const [team, type, job] = [words[1], words[2], words[9]];
    game.robots.set(id, { id, team, type, x, y, energon, shields, moveDelay, attackDelay, job });
  } else if (kind === 'team') {
    const [FUSION, VISION, DEFUSION, PICKAXE, NUKE] = numbers.slice(3);
    [game.captureCost, game.spawnDelay, game.enemyNukeHalfDone] = [first, second, third === 1];
    game.research = { FUSION, VISION, DEFUSION, PICKAXE, NUKE };
  } else if (kind === 'game') {
    game.team = words[0];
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

export function step({ x, y }, direction) {
  return { x: x + STEPS[direction][0], y: y + STEPS[direction][1] };
}

export function distanceSquared(a, b) {
  return (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
}

export function drawLine(from, to, colour = '#ffffff') {
  console.error(`@line ${from.x} ${from.y} ${to.x} ${to.y} ${colour}`);
}

export function drawBox(corner, opposite, colour = '#ffffff') {
  console.error(`@box ${corner.x} ${corner.y} ${opposite.x} ${opposite.y} ${colour}`);
}

export function drawText(at, text, colour = '#ffffff') {
  console.error(`@text ${at.x} ${at.y} ${colour} ${text}`);
}
