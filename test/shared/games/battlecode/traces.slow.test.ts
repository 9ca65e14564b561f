import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readMap, startGame } from '../../../../shared/game/setup.ts';
import { UPGRADES } from '../../../../shared/games/battlecode/constants.ts';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { mapFile, reference, referenceFolder } from '../../../support/games.ts';
import { controllerFor } from './controller.ts';
import { CALLS, readTrace, TEAMS, traceNames } from './traces.ts';

/** `expect` is slow, so it is only called on a difference. */
function agree(ours, theirs, where) {
  if (JSON.stringify(ours) !== JSON.stringify(theirs)) expect(ours, where).toEqual(theirs);
}

function minesChanged(before, { mines, board }) {
  if (before === mines) return [];
  return [...mines.keys()]
    .filter((square) => mines[square] !== (before[square] ?? -1))
    .map((square) => [square % board.width, Math.floor(square / board.width), TEAMS[mines[square]] ?? null])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

function robotsOf({ robots }) {
  return robots.map(({ id, team, type, x, y, energon, shields, moveDelay, attackDelay }) => [
    ...[id, TEAMS[team], type, x, y],
    ...[energon, shields, moveDelay, attackDelay],
  ]);
}

/** Checks each call's result against the original's, and gives how many actions the engine must refuse. */
function checkCalls(sight, radio, events) {
  for (let at = 0; at < sight.radio.length; at += 2) radio.set(sight.radio[at], sight.radio[at + 1]);
  const call = controllerFor(sight, radio);
  for (const [method, values, result] of events) {
    agree(call(method, values), result, `round ${sight.turn}, #${sight.actor}: ${method}(${values})`);
  }
  return events.filter(([method, values, result]) => method in CALLS && !values.includes(null) && result?.throws)
    .length;
}

describe.skipIf(!referenceFolder)('against the original engine (needs RINGSIDE_REFERENCE)', () => {
  test('all 16 traces are there', () => expect(traceNames()).toHaveLength(16));

  test.each(traceNames())('trace %s agrees in every round', (name) => {
    const { header, rounds, footer, terms } = readTrace(name);
    const world = startGame(battlecode, terms);
    const radios = [new Map(), new Map()];
    const refusals = [0, 0];
    let view = battlecode.sight(world, 'all');
    expect(battlecode.maps.seedOf(readMap(battlecode, terms.map))).toBe(terms.seed);
    expect([robotsOf(view), minesChanged([], view)]).toEqual([header.robots, header.mines]);

    for (const { round, steps, power, research, mines, robots } of rounds) {
      for (const { id, events, move } of steps) {
        const [seat] = battlecode.toMove(world);
        const sight = battlecode.sight(world, seat);
        if (sight.actor !== id || sight.turn !== round) expect([sight.turn, sight.actor]).toEqual([round, id]);
        if (header.detail === 'calls') refusals[seat] += checkCalls(sight, radios[seat], events);
        const recorded = battlecode.notation.read(battlecode.notation.write(move));
        battlecode.step(world, seat === 0 ? [recorded, null] : [null, recorded]);
      }
      const before = view.mines;
      view = battlecode.sight(world, 'all');
      const ours = {
        round: view.turn - 1,
        power: view.teams.map((team) => team.banked),
        research: view.teams.map((team) => UPGRADES.map((upgrade) => team[upgrade])),
        mines: minesChanged(before, view),
        robots: robotsOf(view),
      };
      agree(ours, { round, power, research, mines, robots }, `round ${round}`);
    }

    const { winner, alerts } = battlecode.outcome(world);
    expect(alerts).toEqual(refusals);
    expect(world.over).toBe(footer.winner !== null);
    expect([TEAMS[winner] ?? null, world.victory?.domination ?? null]).toEqual([footer.winner, footer.domination]);
    expect(world.teams.map((team) => team.memory.map(String))).toEqual(footer.teamMemory);
  });

  test("the 53 playable official maps and the contestants' maps load, and huge.xml is refused", () => {
    const start = (folder, file) =>
      startGame(battlecode, { map: mapFile(reference('battlecode', folder, file)), seed: 1n });
    const official = readdirSync(reference('battlecode', 'maps')).filter((file) => file !== 'huge.xml');
    expect(official.map((file) => start('maps', file).robots.length)).toEqual(Array(53).fill(2));
    expect(() => start('maps', 'huge.xml')).toThrow(
      'huge, line 2: width must be a whole number from 20 to 70, not "99"',
    );
    for (const file of ['choices_preset.xml', 'choices_preset2.xml', 'plains.xml']) {
      expect(start('maps-unofficial', file).robots.length, file).toBeGreaterThan(2);
    }
    expect(start('maps-unofficial', 'evil-choices.xml').mines.countOf(0)).toBeGreaterThan(0);
  });
});
