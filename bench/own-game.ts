import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createBrain, loadGame, playMatch, Random, shippedMaps, startGame } from '../dist/server/index.js';
import { NIM } from '../test/support/nim.ts';

const TARGET = 100_000;
const STEPS = 1_000_000;
const BOTS = ['builtin:random', 'builtin:random', 'builtin:random'];

const folder = mkdtempSync(join(tmpdir(), 'ringside-bench-'));
writeFileSync(join(folder, 'game.ts'), NIM);
const game = await loadGame(folder);
rmSync(folder, { recursive: true });
const { default: rules } = await import(`data:text/javascript,${encodeURIComponent(NIM)}`);

/** The author's functions called directly, with no copy, check or record. Each of these plays a game and gives its steps. */
function bareLoop(seed: bigint): number {
  const random = new Random(seed);
  const state = rules.start({ seats: BOTS.length, random });
  let steps = 0;
  for (let seats = rules.toMove(state); seats.length > 0; seats = rules.toMove(state), steps++) {
    const moves = BOTS.map(() => null);
    for (const seat of seats) moves[seat] = random.pick(rules.legalMoves(rules.sight(state, seat), seat));
    rules.step(state, moves, random);
  }
  return steps;
}

function stepping(seed: bigint): number {
  const state = startGame(game, { map: shippedMaps(game)[0], seed, seats: BOTS.length });
  const brains = BOTS.map((_, seat) => createBrain(game, 'random', seat, seed));
  for (let seats = game.toMove(state); seats.length > 0; seats = game.toMove(state)) {
    game.step(
      state,
      brains.map((brain, seat) => (seats.includes(seat) ? brain.move(game.sight(state, seat)) : null)),
    );
  }
  return game.turn(state);
}

async function wholeMatch(seed: bigint): Promise<number> {
  return (await playMatch(game, BOTS, { seed })).result.turns;
}

async function stepsPerCpuSecond(play: (seed: bigint) => number | Promise<number>, wanted: number): Promise<number> {
  const before = process.cpuUsage();
  let steps = 0;
  for (let seed = 1n; steps < wanted; seed++) steps += await play(seed);
  const { user, system } = process.cpuUsage(before);
  return steps / ((user + system) / 1e6);
}

console.log(`Nim for three, about 13 steps a game: steps a second of CPU time, on ${cpus()[0].model}`);
const ways = { 'bare loop': bareLoop, 'game.step': stepping, 'playMatch, with its replay': wholeMatch };
for (const [name, play] of Object.entries(ways)) {
  await stepsPerCpuSecond(play, STEPS / 10);
  const speed = await stepsPerCpuSecond(play, STEPS);
  const verdict =
    play === bareLoop ? '' : `   target ${TARGET.toLocaleString('en')} ${speed >= TARGET ? 'met' : 'MISSED'}`;
  console.log(`  ${name.padEnd(27)}${Math.round(speed).toLocaleString('en').padStart(10)}${verdict}`);
}
