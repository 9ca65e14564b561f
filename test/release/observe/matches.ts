import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { WebSocket } from 'ws';
import { eventually } from '../product.ts';
import { Caller } from './caller.ts';
import { Facts } from './facts.ts';

const JOIN = 'POST /matches/:id/join';
const PAINTBALL = { game: 'paintball', map: 'Field1', seed: 7, options: { turns: 2 }, tickMs: 0 };
const AGAINST_IDLE = [{ remote: true }, { bot: 'builtin:idle' }];
const PAINTBALL_MOVE = 'idle idle idle idle';
const SHORT_GAMES = {
  paintball: { turns: 40 },
  tanks: {},
  pacghost: { turns: 20 },
  codeside: { ticks: 200 },
  battlecode: { rounds: 40 },
};
const PAUSER = `import sys
for line in sys.stdin:
    if line.startswith("turn"):
        print("breakpoint", flush=True)
`;

const isFinished = ({ status }) => status === 'finished';
const messageOf = (messages, wanted) =>
  eventually(() => (messages.find(([type]) => type === wanted) ?? assert.fail(`no message "${wanted}" came`))[1]);

function stateWhen(room, fits) {
  return eventually(() => {
    const state = room.state?.toJSON();
    assert(state?.game && fits(state), `the room's state never gave ${fits}: ${JSON.stringify(state)}`);
    return state;
  });
}

/** Casual matches: their routes, their rooms and their websocket bots. */
export async function observeMatches(product) {
  const facts = new Facts();
  const bots = product.folder();
  mkdirSync(join(bots, 'tanks'));
  writeFileSync(join(bots, 'tanks/quitter.py'), 'pass\n');
  const { url, stop } = await product.serve([], { env: { RINGSIDE_BOTS: bots } });
  const visitor = new Caller(facts, url);
  for (const observe of [lobby, person, sights, socketBots, connect, practice]) await observe(visitor, facts, product);
  await stop();
  return facts;
}

async function lobby(visitor, facts, product) {
  await visitor.use('GET /health');
  await visitor.use('GET /ready');
  await visitor.use('GET /games');
  const { id } = await visitor.use('POST /matches', [], {
    game: 'tanks',
    mapText: await product.run(['map', 'generate', 'tanks', '--seed', 7]),
    seed: '7',
    tickMs: 0,
    seats: [{ bot: 'local:quitter' }, { bot: 'builtin:strong' }],
  });
  await visitor.useWhen('GET /matches/:id', [id], isFinished);
  await visitor.use('GET /matches');
  const replay = JSON.parse(gunzipSync(await visitor.use('GET /matches/:id/replay', [id])));
  facts.add(`GET /matches/:id/replay gives a ${replay.format}`);
  await visitor.isRefused('there is no such match', 'GET /matches/:id', ['none']);
  await visitor.isRefused('there is no such game', 'POST /matches', [], { game: 'chess', seats: AGAINST_IDLE });
  for (const page of ['/', `/matches/${id}`, `/replays/${id}`, '/embed/cup'])
    facts.add(`the page ${page.replace(id, ':id')} answers ${(await fetch(visitor.url + page)).status}`);
}

async function person(visitor, facts) {
  const seats = [{ remote: true, name: 'Person' }, { bot: 'builtin:idle' }];
  const match = await visitor.use('POST /matches', [], { ...PAINTBALL, moveMs: 600_000, countdownMs: 1, seats });
  const { token, playUrl } = match.seats[0];
  const general = (link) =>
    link
      .replace(/\/\/[^/]+/, '//HOST')
      .replace(match.id, 'MATCH')
      .replace(token, 'TOKEN');
  for (const link of [match.watchUrl, playUrl, match.seats[0].botUrl]) facts.add(`a match links to ${general(link)}`);
  await visitor.use('GET /matches/:id', [match.id]);
  await visitor.isRefused('the match is not over', 'GET /matches/:id/replay', [match.id]);

  const spectator = await visitor.enter(JOIN, [match.id], {});
  facts.addShape('a waiting room has state', { ...(await stateWhen(spectator.room, () => true)), public: undefined });
  const { room, messages } = await visitor.enter(JOIN, [match.id], { token });
  for (const turn of [0, 1]) {
    await stateWhen(room, (state) => state.status === 'running' && state.seat0?.ready && state.turn === turn);
    room.send('move', { turn, text: PAINTBALL_MOVE });
  }
  const state = await stateWhen(room, isFinished);
  facts.add('a match room takes move { turn, text }');
  facts.addShape('a match room has state', { ...state, seat0: { ...state.seat0, sight: undefined } });
  facts.addShape('a match room has as json state.result', JSON.parse(state.result));
  facts.addIf((await stateWhen(spectator.room, isFinished)).public.ready, 'a spectator has state.public');
  room.send('move', 'nonsense');
  facts.addShape('a match room sends problem', await messageOf(messages, 'problem'));
  await Promise.all([room.leave(), spectator.room.leave()]);
}

async function sights(visitor, facts) {
  const seats = [{ bot: 'builtin:strong' }, { bot: 'builtin:random' }];
  for (const [game, options] of Object.entries(SHORT_GAMES)) {
    const { id } = await visitor.use('POST /matches', [], { game, seed: 7, options, tickMs: 0, open: true, seats });
    const views = { all: 'all', ...(game === 'paintball' && { seat0: 0, seat1: 1 }) };
    for (const [branch, view] of Object.entries(views)) {
      const { room } = await visitor.enter(JOIN, [id], { view });
      const state = await stateWhen(room, (seen) => isFinished(seen) && seen[branch]?.ready);
      facts.add(`the view ${view} has state.${branch}`);
      facts.addShape(`a room of ${game} has sight`, state[branch].sight);
      await room.leave();
    }
  }
}

async function socketBots(visitor, facts) {
  const play = async (query, reply) => {
    const { id, seats } = await visitor.use('POST /matches', [], { ...PAINTBALL, seats: AGAINST_IDLE });
    const socket = new WebSocket(`${visitor.url.replace('http', 'ws')}/bots/paintball/${id}/${seats[0].token}${query}`);
    const states = [];
    socket.on('message', (data, isBinary) => {
      states.push(isBinary ? data : String(data));
      socket.send(reply);
    });
    const [code] = await once(socket, 'close');
    const { result } = await visitor.waitFor(`matches/${id}`, isFinished);
    const { verdict, alerts } = result.seats[0];
    const address = `/bots/GAME/MATCH/TOKEN${query}`;
    facts.add(`${address} sends a ${typeof states[0]}, and closes with ${code}`);
    facts.add(`${address} takes ${JSON.stringify(reply)}: the verdict is ${verdict}, with ${alerts} alerts`);
    return states[0];
  };
  await play('', 'idle\nidle\nidle\nidle');
  facts.addShape('/bots/GAME/MATCH/TOKEN?sights sends json', JSON.parse(await play('?sights', `"${PAINTBALL_MOVE}"`)));

  const { id, seats } = await visitor.use('POST /matches', [], { ...PAINTBALL, seats: AGAINST_IDLE });
  const first = new WebSocket(seats[0].botUrl);
  await once(first, 'message');
  const second = new WebSocket(seats[0].botUrl);
  const [[code]] = await Promise.all([once(first, 'close'), once(second, 'message')]);
  facts.add(`a bot whose seat is taken over is closed with ${code}`);
  second.close(4000);
  const { result } = await visitor.waitFor(`matches/${id}`, isFinished);
  facts.add(`a bot that closes with 4000 is ${result.seats[0].verdict}`);
}

async function connect(visitor, facts, product) {
  const { id, seats } = await visitor.use('POST /matches', [], { ...PAINTBALL, seats: AGAINST_IDLE });
  await product.run(['connect', seats[0].botUrl, 'builtin:strong']);
  const { result } = await visitor.waitFor(`matches/${id}`, isFinished);
  facts.add(`ringside connect URL BOT plays the seat: the verdict is ${result.seats[0].verdict}`);
}

/** The owner of a `play --watch` match, whose bot asks for a breakpoint in every turn. */
async function practice(_visitor, facts, product) {
  const cwd = product.folder();
  writeFileSync(join(cwd, 'pauser.py'), PAUSER);
  const line = 'play battlecode pauser.py builtin:idle --seed 7 --set rounds=50 --watch --tick-ms 0';
  const command = product.start(line.split(' '), { cwd });
  const [, url, id, key] = await command.printed(/Watch: (\S+)\/matches\/(\w+)#key=(\w+)\n/);
  const owner = new Caller(facts, url, key);
  const { room, messages } = await owner.enter(JOIN, [id], { key });
  const pausedAfter = (turn) => stateWhen(room, (state) => state.breakpoints === 'paused' && state.turn > turn);
  const { turn } = await pausedAfter(-1);
  room.send('set', '5');
  room.send('resume');
  await pausedAfter(turn);
  facts.addIf(!messages.some(([type]) => type === 'problem'), 'a match room takes set TEXT, and resume');
  await messageOf(messages, 'notes');
  for (const [type, notes] of messages) if (type === 'notes') facts.addShape('a match room sends notes', notes);
  await owner.use('GET /matches/:id/notes', [id]);
  await room.leave();
  await command.stop();
}
