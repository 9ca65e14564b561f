import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { findTool, TOOLS } from '../../../../server/bots/system/toolchain.ts';
import { battlecode } from '../../../../shared/games/battlecode/index.ts';
import { play as playRound, position } from '../../../shared/games/battlecode/position.ts';
import { ringside, scratch } from '../../../support/cli.ts';
import { root } from '../../../support/games.ts';
import { serve } from '../../../support/server.ts';
import { play } from './java.ts';

const COUNTER = `import battlecode.common.*;
public class RobotPlayer {
  public static void run(RobotController rc) throws Exception {
    for (int turns = 1; ; rc.yield()) rc.broadcast(0, turns++);
  }
}`;

describe.skipIf(!findTool(TOOLS.javac))('a counted player on a remote seat (needs a JDK)', () => {
  test('makes the very moves that it makes when it is hosted, bytecodes included', async () => {
    const kit = join(root, 'kits/battlecode/java');
    const options = { rounds: 120 };
    const server = await serve();
    const { id, seats } = await server.create({
      ...{ game: 'battlecode', map: 'Crater', seed: '7', options, tickMs: 0 },
      seats: [{ bot: 'builtin:idle' }, { remote: true }],
    });
    expect(await ringside(['connect', seats[1].botUrl, kit])).toMatchObject({ stdout: 'The match is over.\n' });
    const { turns } = await play(['builtin:idle', kit], { options });
    expect(turns.length).toBeGreaterThan(600);
    expect((await server.replay(id)).moves).toEqual(turns.map(battlecode.notation.write));
  });

  test('does not take a turn twice when it is asked again after a dropped link', async () => {
    const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    onTestFinished(() => server.close());
    await once(server, 'listening');
    const url = `ws://127.0.0.1:${server.address().port}/bots/battlecode/match/token`;
    const finished = ringside(['connect', url, scratch({ 'RobotPlayer.java': COUNTER })]);
    const world = position(['A.B']);
    const ask = async (socket) => {
      socket.send(JSON.stringify({ seat: 0, sight: battlecode.sight(world, 0) }));
      return JSON.parse((await once(socket, 'message'))[0]).split(' ')[1];
    };

    const [first] = await once(server, 'connection');
    expect(await ask(first)).toBe('b0,1');
    first.terminate();
    const [second] = await once(server, 'connection');
    expect(await ask(second)).toBe('b0,1');
    playRound(world);
    expect(await ask(second)).toBe('b0,2');
    second.close(1000);
    expect(await finished).toMatchObject({ status: 0 });
  });
});
