import { startGame, type Terms } from '../shared/game/setup.ts';
import { battlecode } from '../shared/games/battlecode/index.ts';
import type { Move } from '../shared/games/battlecode/move.ts';
import { readTrace, traceNames } from '../test/shared/games/battlecode/traces.ts';

const RUNS = 3;
/** Rounds a second of the original on two busy cores, its Java players included. */
const ORIGINAL: Readonly<Record<string, number>> = { '03-example-simple': 440, '06-team162-team235-caves': 100 };

/** The least CPU time, in seconds, of playing the moves through the rules. */
function time(terms: Terms, moves: readonly Move[], withSights: boolean): number {
  const runs = Array.from({ length: RUNS }, () => {
    const before = process.cpuUsage();
    const world = startGame(battlecode, terms);
    for (const move of moves) {
      const [seat] = battlecode.toMove(world);
      if (withSights) battlecode.sight(world, seat);
      battlecode.step(world, seat === 0 ? [move, null] : [null, move]);
    }
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  });
  return Math.min(...runs);
}

function printRow(name: string, ...cells: (number | string)[]): void {
  const show = (cell: number | string): string =>
    typeof cell === 'string' ? cell : Math.round(cell).toLocaleString('en');
  console.log(name.padEnd(34) + cells.map((cell) => show(cell).padStart(13)).join(''));
}

if (traceNames().length === 0) {
  console.log('Battlecode engine: skipped, as the traces need RINGSIDE_REFERENCE');
} else {
  console.log(`Battlecode engine alone on the original's traces, in CPU time, best of ${RUNS}`);
  printRow('trace', 'rounds', 'robot turns', 'rounds/s', 'with sights', 'to beat');
  const total = { rounds: 0, turns: 0, bare: 0, sighted: 0 };
  for (const name of traceNames()) {
    const { terms, rounds } = readTrace(name);
    const moves: Move[] = rounds.flatMap(({ steps }) => steps.map(({ move }: { move: Move }) => move));
    const [bare, sighted] = [time(terms, moves, false), time(terms, moves, true)];
    printRow(name, rounds.length, moves.length, rounds.length / bare, rounds.length / sighted, ORIGINAL[name] ?? '');
    total.rounds += rounds.length;
    total.turns += moves.length;
    total.bare += bare;
    total.sighted += sighted;
  }
  printRow('all', total.rounds, total.turns, total.rounds / total.bare, total.rounds / total.sighted);
}
