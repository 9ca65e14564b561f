// Whole Paintball matches a second with two trivial C++ bots, spawning included, beside a bare Node loop.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findMap } from '../server/games/maps.ts';
import { startGame } from '../shared/game/setup.ts';
import { paintball } from '../shared/games/paintball/index.ts';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const GAMES = 500;
const LONG_RUN = Number(process.env.LONG_RUN ?? 10_000);

const folder = mkdtempSync(join(tmpdir(), 'ringside-bench-'));
const [bot, walker, stateFile] = ['idle', 'walker', 'state'].map((name) => join(folder, name));
execFileSync('g++', ['-O2', '-o', bot, 'bench/support/idle.cpp']);
execFileSync('g++', ['-O2', '-DWALK', '-o', walker, 'bench/support/idle.cpp']);
const field = startGame(paintball, { map: findMap(paintball, 'Field1'), seed: 1n });
writeFileSync(stateFile, paintball.wire.encoder(0).encode(paintball.sight(field, 0)));

function duel(games: number, ...flags: string[]): string[] {
  return [
    'dist/server/cli/main.js',
    'duel',
    'paintball',
    bot,
    bot,
    '--map',
    'Field1',
    '--json',
    '--games',
    `${games}`,
    ...flags,
  ];
}

const contenders: Record<string, string[]> = {
  'bare loop': ['bench/support/bare-loop.js', bot, stateFile, `${GAMES}`],
  'duel --jobs 1 (target 0.70)': duel(GAMES, '--jobs', '1'),
  'the same, with bots that walk': duel(GAMES, '--jobs', '1').map((word) => (word === bot ? walker : word)),
  'duel --jobs 2': duel(GAMES, '--jobs', '2'),
  'duel --jobs 1 --tournament': duel(GAMES / 5, '--jobs', '1', '--tournament'),
};

// The contenders take turns, so that a busy moment of the machine costs them alike.
const rates = Object.keys(contenders).map((): number[] => []);
for (let round = 0; round < ROUNDS; round++) {
  Object.values(contenders).forEach((words, index) => {
    const { games, seconds } = JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
    rates[index].push(games / seconds);
  });
}
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
Object.keys(contenders).forEach((name, index) => {
  if (ROUNDS === 0) return;
  const shares = rates[index].map((rate, round) => rate / rates[0][round]);
  const range = `${Math.min(...shares).toFixed(2)} to ${Math.max(...shares).toFixed(2)}`;
  console.log(
    `${name.padEnd(30)}${median(rates[index]).toFixed(1).padStart(7)} matches/s  ${median(shares).toFixed(2)} of the bare loop (${range})`,
  );
});

if (LONG_RUN > 0) {
  const runner = spawn(process.execPath, duel(LONG_RUN, '--jobs', '1'), { stdio: 'ignore' });
  const megabytes: number[] = [];
  const sampler = setInterval(() => {
    const kilobytes = /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${runner.pid}/status`, 'utf8'))?.[1];
    if (kilobytes) megabytes.push(Number(kilobytes) / 1024);
  }, 250);
  await once(runner, 'exit');
  clearInterval(sampler);
  const fifth = megabytes.length / 5;
  const medians = [0, 1, 2, 3, 4].map((part) => median(megabytes.slice(part * fifth, (part + 1) * fifth)).toFixed(0));
  console.log(`resident memory in each fifth of ${LONG_RUN} matches: ${medians.join(', ')} MB`);
}
rmSync(folder, { recursive: true });
