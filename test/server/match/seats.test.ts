import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readSight } from '../../../shared/game/read-sight.ts';
import { paintball } from '../../../shared/games/paintball/index.ts';
import { Playback } from '../../../shared/replay/playback.ts';
import { pythonBot } from '../../support/bots.ts';
import { ringside, scratch, start, until } from '../../support/cli.ts';
import { serve, socketBot } from '../../support/server.ts';

const REMOTE = { remote: true };
const MATCH = { game: 'paintball', tickMs: 0, options: { turns: 5 }, seats: [REMOTE, { bot: 'builtin:idle' }] };
const STILL = 'idle idle idle idle';

const turnOf = (state) => Number.parseInt(state, 10);
const numbered = (state) => (turnOf(state) < 0 ? undefined : `move ${turnOf(state)} 3 idle idle idle`);
const firstCommands = (replay) =>
  replay.moves.filter((_, index) => index % 2 === 0).map((move) => move?.split('\n')[0]);
const IN_STEP = ['move 0 3', 'move 1 3', 'move 2 3', 'move 3 3', 'move 4 3'];

let server;
beforeAll(async () => {
  server = await serve();
});

describe('a websocket bot', () => {
  test('plays a whole match against a spawned bot, and is never rate-limited', async () => {
    const { id, seats } = await server.create({
      ...MATCH,
      options: {},
      seats: [REMOTE, { bot: 'local:starter-python' }],
    });
    expect((await server.call(`/matches/${id}`)).body).toMatchObject({ status: 'waiting', result: null });
    const bot = socketBot(seats[0].botUrl, () => STILL);
    expect((await bot.closed)[0]).toBe(1000);
    expect(bot.states.map(turnOf)).toEqual([...Array(150).keys(), -1]);
    expect(bot.states[0].split('\n')).toHaveLength(42);
    expect(await server.result(id)).toMatchObject({
      winner: 1,
      seats: [
        { verdict: 'ok', skipped: 0 },
        { verdict: 'ok', name: 'starter-python' },
      ],
    });
  });

  test.each(['drops its socket', 'goes silent'])(
    'that %s returns with its token to the current state',
    async (trouble) => {
      const { id, seats } = await server.create(MATCH);
      const first = socketBot(seats[0].botUrl, (state) => (turnOf(state) < 2 ? numbered(state) : undefined));
      await until(() => expect(first.states).toHaveLength(3));
      if (trouble === 'goes silent') {
        const watcher = await server.join(id);
        first.socket.pause();
        await until(() => expect(watcher.state.seats[0].occupant).toBe('vacant'));
      }
      first.socket.terminate();
      const second = socketBot(seats[0].botUrl, numbered);
      expect(firstCommands(await server.replay(id))).toEqual(IN_STEP);
      expect(second.states[0]).toBe(first.states[2]);
    },
  );

  test('that floods is removed, and one with a wrong token is refused', async () => {
    const { id, seats } = await server.create(MATCH);
    await expect(socketBot(`${seats[0].botUrl}0`).closed).rejects.toThrow('403');
    socketBot(seats[0].botUrl, () => `${STILL}\n`.repeat(6000));
    expect((await server.result(id)).seats.map(({ verdict }) => verdict)).toEqual(['protocol', 'ok']);
  });

  test('that never answers skips its turns under a clock, and is sent no more states', async () => {
    const { id, seats } = await server.create({ ...MATCH, moveMs: 20 });
    const bot = socketBot(seats[0].botUrl);
    await bot.closed;
    expect((await server.result(id)).seats[0].skipped).toBe(5);
    expect(bot.states.map(turnOf)).toEqual([0, -1]);
  });
});

describe('ringside connect', () => {
  const each = 'reply(f"move {turn} 3\\nidle\\n"); reply("idle\\nidle\\n")';

  test('puts a stdio bot and a built-in one on remote seats', async () => {
    const { id, seats } = await server.create({ ...MATCH, seats: [REMOTE, REMOTE] });
    const cwd = scratch({ 'bot.py': pythonBot({ each }) });
    const runs = await Promise.all([
      ringside(['connect', seats[0].botUrl, 'bot.py'], { cwd }),
      ringside(['connect', seats[1].botUrl, 'builtin:random']),
    ]);
    expect(runs).toMatchObject(Array(2).fill({ status: 0, stdout: 'The match is over.\n' }));
    expect(firstCommands(await server.replay(id))).toEqual(IN_STEP);
  });

  test('returns after a dropped link, with the bot still in step', async () => {
    const { id, seats } = await server.create(MATCH);
    const links = [];
    const proxy = createServer((near) => {
      const far = connect(new URL(server.url).port, '127.0.0.1');
      links.push(near, far);
      near
        .on('error', () => {})
        .pipe(far)
        .on('error', () => {})
        .pipe(near);
    });
    onTestFinished(() => proxy.close());
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    const cwd = scratch({
      'bot.py': pythonBot({
        each: `if turn == 2: print("thinking", file=sys.stderr)\nwhile turn == 2 and not os.path.exists("go"): time.sleep(0.01)\n${each}`,
      }),
    });
    const command = start(['connect', seats[0].botUrl.replace(/:\d+/, `:${proxy.address().port}`), 'bot.py'], { cwd });
    await command.printed(/thinking/);
    for (const link of links) link.destroy();
    await command.printed(/in its seat[\s\S]*in its seat/);
    writeFileSync(`${cwd}/go`, '');
    expect(firstCommands(await server.replay(id))).toEqual(IN_STEP);
  });

  test('hints at a bot that is silent, and reports one that crashes', async () => {
    const { id, seats } = await server.create({ ...MATCH, seats: [REMOTE, REMOTE] });
    const cwd = scratch({
      'silent.py': pythonBot({ each: 'while not os.path.exists("go"): time.sleep(0.01)\nsys.exit(3)' }),
    });
    socketBot(seats[1].botUrl, numbered);
    const command = start(['connect', seats[0].botUrl, 'silent.py'], { cwd });
    await command.printed(/Still waiting for silent\.py/);
    writeFileSync(`${cwd}/go`, '');
    expect((await server.result(id)).seats.map(({ verdict }) => verdict)).toEqual(['crashed', 'ok']);
    expect((await command.finished).stdout).toContain('exited with status 3');
  });

  test('says why a seat is refused', async () => {
    const { status, stderr } = await ringside([
      'connect',
      `${server.url.replace('http', 'ws')}/bots/paintball/none/none`,
      'cmd:cat',
    ]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('there is no match "none"')]);
  });
});

describe('a person', () => {
  test('is told what is wrong with a message, leaves, and returns to the same turn', async () => {
    const { id, seats } = await server.create({ ...MATCH, options: { turns: 2 } });
    const room = await server.join(id, { token: seats[0].token });
    const problems = [];
    room.onMessage('problem', (problem) => problems.push(problem));
    await until(() => expect(room.state.status).toBe('running'));
    for (const message of [null, { turn: 0, text: 'idle' }, { turn: 9, text: STILL }, { turn: 0, text: STILL }])
      room.send('move', message);
    await until(() => expect(room.state.turn).toBe(1));
    expect(problems).toEqual([
      expect.stringMatching(/^move: expected object/),
      '1 command, but a move needs 4',
      'turn 9 is not open for a move',
    ]);

    await room.leave(false);
    const again = await server.join(id, { token: seats[0].token });
    expect(readSight(paintball, again.state.seat0.sight).turn).toBe(1);
    again.send('move', { turn: 1, text: STILL });
    expect((await server.result(id)).seats[0]).toMatchObject({ name: 'human', verdict: 'ok', skipped: 0 });
  });

  test('who sends garbage or a flood is dropped, and the match goes on', async () => {
    const { id, seats } = await server.create(MATCH);
    const bot = socketBot(seats[0].botUrl);
    const abuses = [
      (room) => room.connection.send(Uint8Array.from([13, 0xa4, 109, 111, 118, 101, 0xc1, 0xdf, 0xff])),
      (room) => room.send('move', 'x'.repeat(20_000)),
      (room) => Array.from({ length: 1000 }, () => room.send('move', {})),
    ];
    for (const abuse of abuses) {
      const room = await server.join(id);
      room.onMessage('problem', () => {});
      await new Promise((resolve) => abuse(room) !== null && room.onLeave(resolve));
    }
    bot.socket.send(`${STILL}\n`.repeat(5));
    expect((await server.result(id)).seats[0].verdict).toBe('ok');
  });
});

test('a spectator gets every turn as a small patch, and may look through any eyes in an open match', async () => {
  const { id, seats } = await server.create({
    ...MATCH,
    options: { turns: 40 },
    open: true,
    seats: [REMOTE, { bot: 'builtin:strong' }],
  });
  const watchers = [];
  for (const [view, branch] of [
    ['all', 'all'],
    [1, 'seat1'],
  ]) {
    const room = await server.join(id, { view });
    const sights = new Map();
    room.onStateChange(
      (state) => state[branch].ready && sights.set(state.turn, readSight(paintball, state[branch].sight)),
    );
    watchers.push({ view, sights });
  }
  socketBot(seats[0].botUrl, () => STILL);
  const replay = await server.replay(id);
  for (const { view, sights } of watchers) {
    await until(() => expect(sights.size).toBe(41));
    for (const playback = Playback.open(paintball, replay); !playback.over; playback.playTurn()) {
      expect(sights.get(playback.turn)).toEqual(paintball.sight(playback.state, view));
    }
  }
});
