import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { enter, seatEntrant } from '../../../../server/match/enter.ts';
import { runMatch } from '../../../../server/match/loop.ts';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { mapFile, reference, root } from '../../../support/games.ts';

process.env.RINGSIDE_CACHE ??= join(root, '.cache/tests');

export function fixture(name) {
  return join(import.meta.dirname, 'players', name);
}

/** Writes the player that the manual prints, and gives its folder. */
export function examplePlayer(folder) {
  const manual = readFileSync(reference('battlecode', '..', 'manual.txt'), 'utf8');
  const [code] = manual.match(/^import battlecode\.common[\s\S]*?^\}/m);
  mkdirSync(join(folder, 'example'));
  writeFileSync(join(folder, 'example/RobotPlayer.java'), `package example;\n${code}\n`);
  return join(folder, 'example');
}

/**
 * Plays a match and gives its result, each team's log as lines, and every robot's turn. `instead` may give
 * the engine another move than the player's.
 */
export async function play(bots, terms = {}, { conditions = {}, instead = (move, _step) => move } = {}) {
  const all = { map: mapFile(join(root, 'maps/battlecode/Crater.xml')), seed: 7n, ...terms };
  const turns = [];
  const game = {
    ...battlecode,
    step(world, moves) {
      const { id, team, type } = world.robots[world.cursor];
      const move = instead(moves[team], turns.length);
      turns.push({ round: world.round, id, team, type, ...moves[team] });
      battlecode.step(world, team === 0 ? [move, null] : [null, move]);
    },
  };
  const chunks = [[], []];
  const players = [];
  for (const [seat, bot] of bots.entries()) {
    const entrant = await enter(game, bot, conditions);
    players.push(seatEntrant(entrant, { game, seat, seed: all.seed, onLog: (chunk) => chunks[seat].push(chunk) }));
  }
  const report = await runMatch({ game, terms: all, players });
  return { ...report, turns, logs: chunks.map((log) => Buffer.concat(log).toString().split('\n').slice(0, -1)) };
}

export function withoutPrefix(line) {
  return line.replace(/^\[\S+\] /, '');
}

/** The statements of the `costs` player, each with its cost in 2013 and its cost now. */
export async function statementCosts() {
  const source = readFileSync(join(fixture('costs'), 'RobotPlayer.java'), 'utf8');
  const { logs } = await play([fixture('costs'), 'builtin:idle']);
  return [...source.matchAll(/^ +(.+) \/\/ (\d+)$/gm)].map(([, statement, original], index) => ({
    statement,
    original: Number(original),
    cost: Number(withoutPrefix(logs[0][index])),
    /** Whether it runs the installed JDK's collections. */
    isLibrary: /^(?:[amhq][. ]|Arrays|for \(Object)/.test(statement),
  }));
}
