import { cpus } from 'node:os';
import { createBrain, startGame } from '../dist/shared/game/setup.js';
import { codeside } from '../dist/shared/games/codeside/index.js';
import { PRESETS, type Preset } from '../dist/shared/games/codeside/options.js';

/** Ticks a second of the original's Rust logic, on one shared AMD EPYC core. */
const ORIGINAL: Record<Preset, number> = { Round1: 6400, Round2: 4000, Finals: 2000 };
const TIMES_AS_FAST = 3;
const WARM_UP_GAMES = 5;
const GAMES = 30;

/** Whole games of quickstart against itself, with their levels, sights and the bots' thinking. */
function ticksPerCpuSecond(preset: Preset, games: number): number {
  const map = { name: preset, text: `generator ${PRESETS[preset].map}` };
  const before = process.cpuUsage();
  let ticks = 0;
  for (let seed = 1n; seed <= games; seed++) {
    const world = startGame(codeside, { map, seed, options: { preset } });
    const [first, second] = [
      createBrain(codeside, 'quickstart', 0, seed),
      createBrain(codeside, 'quickstart', 1, seed),
    ];
    while (codeside.toMove(world).length > 0) {
      codeside.step(world, [first.move(codeside.sight(world, 0)), second.move(codeside.sight(world, 1))]);
    }
    ticks += world.turn;
  }
  const { user, system } = process.cpuUsage(before);
  return ticks / ((user + system) / 1e6);
}

const presets = Object.keys(ORIGINAL) as Preset[];
const figure = (value: number): string => Math.round(value).toLocaleString('en').padStart(7);

console.log(`CodeSide, ticks a second of CPU time at 100 updates a tick, on ${cpus()[0].model}`);
for (const preset of presets) ticksPerCpuSecond(preset, WARM_UP_GAMES);
for (const preset of presets) {
  const speed = ticksPerCpuSecond(preset, GAMES);
  const target = TIMES_AS_FAST * ORIGINAL[preset];
  console.log(`  ${preset} ${figure(speed)}   target ${figure(target)}   ${speed >= target ? 'met' : 'MISSED'}`);
}
