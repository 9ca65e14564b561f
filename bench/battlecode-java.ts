// What the installed JDK's collections cost a robot, and whole games with Java players on both sides.
import { mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { runMatch } from '../dist/server/match/loop.js';
import { enter, seatEntrant } from '../dist/server/seats/entrant.js';
import { battlecode } from '../dist/shared/games/battlecode/index.js';
import { findTool, TOOLS } from '../server/runtime/toolchain.ts';
import { perSeat } from '../shared/seats.ts';
import { readMap } from '../shared/setup.ts';
import { examplePlayer, statementCosts } from '../test/games/battlecode/java.ts';
import { mapFile, reference, referenceFolder } from '../test/support/games.ts';

const RUNS = 3;
/** A folder that holds the contestants' packages team162 and team235. */
const teams = process.env.RINGSIDE_TEAMS;

async function printLibraryCosts(): Promise<void> {
  console.log('Battlecode bytecodes: in 2013, and with this JDK');
  for (const { statement, original, cost, isLibrary } of await statementCosts()) {
    if (isLibrary) console.log(`  ${statement.padEnd(28)}${String(original).padStart(5)}${String(cost).padStart(5)}`);
  }
}

/** By the clock, from starting the JVMs to their exit, with the players already compiled. */
async function printSpeed(bots: string[], mapName: string, target: number): Promise<void> {
  const map = mapFile(reference('battlecode', 'maps', `${mapName}.xml`));
  const seed = BigInt(readMap(battlecode, map).seed);
  const entrants = [await enter(battlecode, bots[0]), await enter(battlecode, bots[1])];
  const rates: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const players = perSeat((seat) => seatEntrant(entrants[seat], { game: battlecode, seat, seed }));
    const start = performance.now();
    const { result, seats } = await runMatch({ game: battlecode, terms: { map, seed }, players });
    for (const { fault } of seats) if (fault) throw new Error(`a player failed: ${fault.why}\n${fault.evidence}`);
    rates.push(Math.round((1000 * result.turns) / (performance.now() - start)));
  }
  console.log(
    `${entrants[0].name} against ${entrants[1].name} on ${mapName}: ${rates.join(', ')} rounds/s ` +
      `(to beat: ${target}; load average ${loadavg()[0].toFixed(1)})`,
  );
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
