import { describe, expect, test } from 'vitest';
import { findTool, TOOLS } from '../../../../server/bots/system/toolchain.ts';
import { readTrace } from '../../../shared/games/battlecode/traces.ts';
import { scratch } from '../../../support/cli.ts';
import { referenceFolder } from '../../../support/games.ts';
import { examplePlayer, fixture, play, withoutPrefix } from './java.ts';

const OVERLOADED = ['senseNearbyGameObjects', 'setTeamMemory'];

function scriptOf(events) {
  return events
    .flatMap(([method, values]) => [OVERLOADED.includes(method) ? method + values.length : method, ...values])
    .map((word) => `${word} `)
    .join('');
}

function expectSameLists(ours, theirs) {
  const at = theirs.findIndex((item, index) => JSON.stringify(item) !== JSON.stringify(ours[index]));
  if (at >= 0) expect(ours[at], `item ${at}`).toEqual(theirs[at]);
  expect(ours).toHaveLength(theirs.length);
}

describe.skipIf(!referenceFolder || !findTool(TOOLS.javac))('Java players (needs RINGSIDE_REFERENCE and a JDK)', () => {
  test("the manual's example player reproduces trace 03, bytecodes included", async () => {
    const { terms, rounds } = readTrace('03-example-simple');
    const example = examplePlayer(scratch());
    const { turns, result, logs } = await play([example, example], terms);
    expectSameLists(
      turns.map(({ round, id, bytecodes, end, calls }) => {
        return [round, id, bytecodes, end, calls.filter(({ kind }) => kind !== 'indicate')];
      }),
      rounds.flatMap(({ round, steps }) =>
        steps.map(({ id, move: { bytecodes, end, calls } }) => [round, id, bytecodes, end, calls]),
      ),
    );
    expect(result).toMatchObject({ winner: 0, turns: 2499 });
    expect(logs).toEqual([[], []]);
  });

  test('every call of trace 11 gives the result or the exception that it gave in the original', async () => {
    const { terms, rounds } = readTrace('11-api-calls-britain');
    const steps = rounds.flatMap(({ round, steps }) => steps.map((step) => ({ round, ...step })));
    const scripts = steps.map(({ round, id, events }) => [`bc.testing.${round}.${id}`, scriptOf(events)]);
    const options = { rounds: rounds.length, debugMethods: true, ...Object.fromEntries(scripts) };
    const bots = [fixture('replayer'), fixture('replayer')];
    const { turns, logs } = await play(bots, { ...terms, options }, { instead: (_move, step) => steps[step].move });
    for (const [team, log] of logs.entries()) {
      const events = steps.filter((_step, index) => turns[index].team === team).flatMap(({ events }) => events);
      expect(events.length).toBeGreaterThan(20_000);
      expectSameLists(
        log.map((line, index) => [...events[index].slice(0, 2), JSON.parse(withoutPrefix(line))]),
        events,
      );
    }
  });
});
