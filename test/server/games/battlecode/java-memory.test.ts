import { beforeAll, describe, expect, test } from 'vitest';
import { findTool, TOOLS } from '../../../../server/bots/system/toolchain.ts';
import { fixture, play, withoutPrefix } from './java.ts';

const DEATH = 'java.lang.OutOfMemoryError: this robot holds more than its 8 MB';
/** For each way of taking too much, the turn of its life in which the robot dies. */
const GREEDY = {
  huge: 1,
  grid: 1,
  burst: 1,
  operand: 1,
  handler: 1,
  static: 16,
  local: 16,
  field: 16,
  text: 22,
  small: 11,
};
const HONEST = ['garbage', 'hashed', 'shared', 'spent'];

/** Gives each soldier's words and turns, under its way of using memory. */
async function playAppetites(conditions) {
  const ways = [...Object.keys(GREEDY), ...HONEST];
  const options = { rounds: 200, 'bc.testing.soldiers': ways.join(' ') };
  const { logs, turns, result } = await play([fixture('appetites'), 'builtin:idle'], { options }, { conditions });
  expect(result).toMatchObject({ turns: 200, seats: [{ verdict: 'ok', alerts: 0 }, {}] });
  const ids = new Set(turns.filter(({ type }) => type === 'SOLDIER').map(({ id }) => id));
  return Object.fromEntries(
    [...ids].map((id) => {
      const [way, ...said] = logs[0].filter((line) => line.includes(`#${id}@`)).map(withoutPrefix);
      return [
        way,
        { said: said.filter((line) => !line.startsWith('\t')), turns: turns.filter((turn) => turn.id === id) },
      ];
    }),
  );
}

describe.skipIf(!findTool(TOOLS.javac))("a robot's 8 MB (needs a JDK)", () => {
  let robots;
  beforeAll(async () => {
    robots = await playAppetites();
  });

  test.each(Object.entries(GREEDY))('the greedy robot "%s" dies alone in its turn %d', (way, age) => {
    expect(robots[way].said).toEqual([DEATH]);
    expect(robots[way].turns).toHaveLength(age);
    expect(robots[way].turns.at(-1).end).toBe('exit');
  });

  test.each(HONEST)('the robot "%s" allocates far more than it holds, and lives', (way) => {
    expect(robots[way].said).toEqual(['survived']);
  });

  test.skipIf(!findTool(TOOLS.bwrap))('in the sandbox, every turn goes the same way to the bytecode', async () => {
    expect(await playAppetites({ sandbox: true })).toEqual(robots);
  });
});
