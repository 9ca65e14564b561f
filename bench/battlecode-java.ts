// What the installed JDK's collections cost a robot, and whole games with Java players on both sides.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { enter, seatEntrant } from '../dist/server/match/enter.js';
import { runMatch } from '../dist/server/match/loop.js';
import { readMap } from '../dist/shared/game/setup.js';
import { battlecode } from '../dist/shared/games/battlecode/index.js';
import { findTool, TOOLS } from '../server/bots/system/toolchain.ts';
import { perSeat } from '../shared/game/seats.ts';
import { examplePlayer, statementCosts } from '../test/server/games/battlecode/java.ts';
import { mapFile, reference, referenceFolder } from '../test/support/games.ts';

const RUNS = 3;
/** Spins until it is killed, or for two minutes if the benchmark dies first. */
const SPIN = 'console.log(); for (const end = Date.now() + 120_000; Date.now() < end; );';
/** A folder that holds the contestants' packages team162 and team235. */
const teams = process.env.RINGSIDE_TEAMS;

async function printLibraryCosts(): Promise<void> {
  console.log('Battlecode bytecodes: in 2013, and with this JDK');
  for (const { statement, original, cost, isLibrary } of await statementCosts()) {
    if (isLibrary) console.log(`  ${statement.padEnd(28)}${String(original).padStart(5)}${String(cost).padStart(5)}`);
  }
}

async function whileSpinning(count: number, work: () => Promise<number>): Promise<number> {
  const spinners = Array.from({ length: count }, () => spawn(process.execPath, ['-e', SPIN]));
  try {
    await Promise.all(spinners.map(({ stdout }) => once(stdout, 'data')));
    return await work();
  } finally {
    for (const spinner of spinners) spinner.kill();
  }
}

/** By the clock, from starting the JVMs to their exit, with the players already compiled. */
async function printSpeed(bots: string[], mapName: string, target: number): Promise<void> {
  const map = mapFile(reference('battlecode', 'maps', `${mapName}.xml`));
  const seed = BigInt(readMap(battlecode, map).seed);
  const entrants = [await enter(battlecode, bots[0]), await enter(battlecode, bots[1])];
  const roundsPerSecond = async (): Promise<number> => {
    const start = performance.now();
    const players = perSeat((seat) => seatEntrant(entrants[seat], { game: battlecode, seat, seed }));
    const { result, seats } = await runMatch({ game: battlecode, terms: { map, seed }, players });
    for (const { fault } of seats) if (fault) throw new Error(`a player failed: ${fault.why}\n${fault.evidence}`);
    return Math.round((1000 * result.turns) / (performance.now() - start));
  };

  console.log(`${entrants[0].name} against ${entrants[1].name} on ${mapName}, in rounds/s (to beat: ${target}, busy)`);
  const conditions = { idle: 0, 'busy, with a spinning process for each core': availableParallelism() };
  for (const [condition, spinners] of Object.entries(conditions)) {
    const rates: number[] = [];
    for (let run = 0; run < RUNS; run++) rates.push(await whileSpinning(spinners, roundsPerSecond));
    console.log(`  ${condition}: ${rates.join(', ')}`);
  }
}

async function printSpeeds(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'ringside-bench-'));
  try {
    const example = examplePlayer(folder);
    await printSpeed([example, example], 'simple', 440);
  } finally {
    rmSync(folder, { recursive: true });
  }
  if (teams) await printSpeed([join(teams, 'team162'), join(teams, 'team235')], 'caves', 100);
  else console.log('team162 against team235: skipped, as it needs RINGSIDE_TEAMS');
}

if (findTool(TOOLS.javac)) {
  await printLibraryCosts();
  if (referenceFolder) await printSpeeds();
  else console.log('Battlecode with Java players: speed skipped, as the maps need RINGSIDE_REFERENCE');
} else {
  console.log('Battlecode with Java players: skipped, as it needs a JDK');
}
