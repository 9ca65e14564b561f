import { expect, test } from 'vitest';
import { ringsideJson, scratch } from '../../../support/cli.ts';
import { serve, socketBot } from '../../../support/server.ts';

/** Tank 0 outlives an idle tank 1, which hits the wall in round 4, only by driving right, right, down and down. */
const BOARD = ['xt..xx', 'xxx.xx', 'xxx.xx', 'xxxxxx', 'x...tx'].join('\n');

/** Plays a bot that prints the given text for each round, and exits with an error at a null. */
function playScript(replies, ...flags) {
  const source = `import { createInterface } from 'node:readline';
    const replies = ${JSON.stringify(replies)};
    for await (const line of createInterface({ input: process.stdin })) {
      if (line !== '6 5') continue;
      const reply = replies.shift();
      if (reply === null) process.exit(3);
      process.stdout.write(reply);
    }`;
  const cwd = scratch({ 'script.mjs': source, 'Bend.txt': BOARD });
  return ringsideJson(['play', 'tanks', 'script.mjs', 'builtin:idle', '--map', 'Bend.txt', ...flags], { cwd });
}

test('of several replies in a round, the last counts', async () => {
  const result = await playScript(['U U 1\nR - 0\n', 'R - 0\n', 'L - 0\nU - 0\nD - 0\n', 'D - 0\n']);
  expect(result).toMatchObject({ winner: 0, turns: 4, seats: [{ verdict: 'ok', alerts: 0 }, {}] });
});

test('a missed deadline keeps the joystick, and the late reply counts for the round it arrives in', async () => {
  const result = await playScript(['R - 0\n', '', 'D - 0\n', 'D - 0\n'], '--tournament');
  expect(result).toMatchObject({ winner: 0, turns: 4, seats: [{ verdict: 'ok' }, {}] });
  expect(result.seats[0].skipped).toBeGreaterThanOrEqual(1);
});

test('a bot that crashes is reported, and its tank drives on with the last joystick', async () => {
  const result = await playScript(['R - 0\n', 'R - 0\n', 'D - 0\n', null]);
  expect(result).toMatchObject({ winner: 0, turns: 4, seats: [{ verdict: 'crashed', score: 1 }, { score: 0 }] });
});

test('in a room a bot may revise its joystick, and is sent no state after the last round', async () => {
  const server = await serve();
  const seats = [{ remote: true }, { remote: true }];
  const match = await server.create({ game: 'tanks', mapText: BOARD, tickMs: 1, moveMs: 100_000, seats });
  const [driver, idler] = match.seats.map(({ botUrl }) => socketBot(botUrl));
  for (const [round, move] of [...'RRDD'].entries()) {
    await expect.poll(() => [driver.states.length, idler.states.length]).toEqual([round + 1, round + 1]);
    for (const reply of ['U - 0', `${move} - 0`]) driver.socket.send(reply);
    // The pong shows that the server has read both replies before the other side ends the round.
    await new Promise((resolve) => driver.socket.once('pong', resolve).ping());
    idler.socket.send('L - 0');
  }
  expect(await server.result(match.id)).toMatchObject({ winner: 0, turns: 4 });
  await driver.closed;
  expect(driver.states.map((state) => state.split('\n')[0])).toEqual(['1', '2', '3', '4', '-1']);
});
