import { zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { defineGame } from '../../../shared/game/define-game.ts';
import { findDiscrepancy } from '../../../shared/replay/playback.ts';
import { scratch, until } from '../../support/cli.ts';
import { NIM, nimWith } from '../../support/nim.ts';
import { serve, socketBot } from '../../support/server.ts';
import { caller, contestOf, enterBots, newStore, openSite, stageIs } from '../../support/site.ts';

const [JOIN_ROOM, ROOM_STATE] = [10, 14];
const RANDOM = { bot: 'builtin:random' };
const TAKE_ONE = 'import sys\nfor line in sys.stdin: print(1, flush=True)\n';

/** Each seat sees only the list of its own moves, and scores their sum. */
const DIARIES = `export default {
  id: 'secret-diaries', title: 'Diaries', seats: { min: 1, max: 8 },
  start: ({ seats, random }) => ({ pages: Array.from({ length: seats }, () => []), luck: random.below(999) }),
  toMove: ({ pages }) => (pages[0].length < 4 ? [...pages.keys()] : []),
  step: ({ pages }, moves) => pages.forEach((page, seat) => page.push(moves[seat])),
  sight: ({ pages }, viewer) => (viewer === 'all' ? pages : (pages[viewer] ?? pages.length)),
  scores: ({ pages, luck }) => pages.map((page) => page.reduce((sum, one) => sum + one, luck)),
  legalMoves: () => [1, 200],
};`;

let store, site;
beforeAll(async () => {
  const games = scratch({
    'nim/game.ts': NIM,
    'nim/view.js': 'export default { colour: "teal" };',
    'nim/bots/ones.py': TAKE_ONE,
    'diaries/game.js': DIARIES,
    'hangs/game.ts': nimWith('for (;;);').replace("'nim'", "'hangs'"),
    'blind/game.ts': NIM.replace("'nim'", "'blind'").replace('state.stones })', 'viewer.toFixed() && state.stones })'),
  });
  store = await newStore();
  site = await openSite(store, ['--games', games]);
});

async function importFrom(server, path) {
  const response = await fetch(`${server.url}/api${path}`);
  expect(response.headers.get('content-type')).toContain('text/javascript');
  return import(`data:text/javascript;base64,${Buffer.from(await response.arrayBuffer()).toString('base64')}`);
}

test('an installed game is listed, and takes as many seats as it allows', async () => {
  const nim = (await site.visitor.get('/games')).find(({ id }) => id === 'nim');
  expect(nim).toMatchObject({ seats: { min: 2, max: 4 }, bots: expect.arrayContaining(['local:ones.py']) });
  const refusal = async (game, count) => (await site.call('/matches', { game, seats: Array(count).fill(RANDOM) })).body;
  expect(await refusal('nim', 5)).toEqual({ error: 'Nim has 2 to 4 seats, not 5' });
  expect((await refusal('./nim', 2)).error).toMatch(/^there is no game/);
});

test('a websocket bot is sent a line to a message, and its late reply is discarded', async () => {
  const { id, seats } = await site.create({
    game: 'nim',
    tickMs: 0,
    moveMs: 500,
    seats: Array(2).fill({ remote: true }),
  });
  const bot = socketBot(seats[0].botUrl, (state) => (JSON.parse(state).turn > 0 ? '1' : undefined));
  socketBot(seats[1].botUrl, (state) => {
    if (JSON.parse(state).turn === 1) bot.socket.send('3');
    return '1';
  });
  const { moves, result } = await site.replay(id);
  expect(bot.states[0]).toMatch(/^\{"seat":0,"turn":0,"sight":\{"stones":\d+\}\}\n$/);
  expect(new Set(moves.filter((_, turn) => turn % 2 === 0))).toEqual(new Set([null, '1']));
  expect(result.seats[0]).toMatchObject({ verdict: 'ok', alerts: 0 });
});

test('rules that hang or throw end their own match, and no other', async () => {
  const create = (game) => site.create({ game, tickMs: 0, seats: [{ remote: true }, RANDOM] });
  const [hangs, blind, nim] = [await create('hangs'), await create('blind'), await create('nim')];
  // Its rules fail for the public's sight alone.
  await site.join(blind.id);
  for (const { seats } of [hangs, blind, nim]) socketBot(seats[0].botUrl, () => '1');
  expect(await Promise.all([hangs, blind].map(({ id }) => site.result(id)))).toEqual([null, null]);
  expect((await site.call(`/matches/${hangs.id}`)).body.error).toBe('The host failed, so the match does not count.');
  expect((await site.result(nim.id)).turns).toBeGreaterThan(6);
  await site.command.printed(/hangs.game\.ts:9: step failed/);
});

/** Keeps every byte that a room sends after the handshake. */
async function tap(id, admission) {
  const { processId, roomId, sessionId } = (await site.call(`/matches/${id}/join`, admission)).body;
  const socket = new WebSocket(`${site.url.replace('http', 'ws')}/${processId}/${roomId}?sessionId=${sessionId}`);
  const frames = [];
  socket.on('message', (data) => (data[0] === JOIN_ROOM ? socket.send(Uint8Array.of(JOIN_ROOM)) : frames.push(data)));
  await until(() => expect(frames[0][0]).toBe(ROOM_STATE));
  return () =>
    new Promise((resolve) => socket.once('pong', () => resolve(Buffer.concat(frames).toString('hex'))).ping());
}

/** What each of eight seats, and then the public, is sent in all but the last turn. */
async function listenIn(seed, moveOf) {
  const request = { game: 'secret-diaries', seed, tickMs: 0, seats: Array(8).fill({ remote: true }) };
  const { id, seats } = await site.create(request);
  const bots = seats.map(({ botUrl }) => socketBot(botUrl));
  const asked = (count) => until(() => expect(bots.map(({ states }) => states.length)).toEqual(Array(8).fill(count)));
  await asked(1);
  const taps = [];
  for (const admission of [...seats.map(({ token }) => ({ token })), {}]) taps.push(await tap(id, admission));
  for (let turn = 0; turn < 3; turn++) {
    for (const [seat, { socket }] of bots.entries()) socket.send(moveOf(seat, turn));
    await asked(turn + 2);
  }
  return Promise.all(taps.map(async (heard, seat) => [await heard(), bots[seat]?.states]));
}

test('changing what a viewer cannot see changes no byte that it receives, in each of eight seats', async () => {
  const calm = await listenIn(1, () => '1');
  for (const parity of [0, 1]) {
    const busy = await listenIn(77, (seat, turn) => (seat % 2 === parity ? ['200', '"illegal"', '1'][turn] : '1'));
    const isSame = busy.map((heard, viewer) => JSON.stringify(heard) === JSON.stringify(calm[viewer]));
    expect(isSame).toEqual(calm.map((_, viewer) => viewer === 8 || viewer % 2 !== parity));
  }
});

test('after the rules are edited, old replays still verify and a contest keeps its version until it is moved on', async () => {
  const match = await site.create({ game: 'nim', tickMs: 0, seats: [RANDOM, RANDOM, { bot: 'local:ones' }] });
  const replay = await site.replay(match.id);
  const definition = contestOf([{ id: 'open', format: 'continuous-round-robin' }], { game: 'nim' });
  await site.organiser.post('/contests', { id: 'cup', definition });
  await site.command.stop('SIGINT');

  const later = await serve([...store.words, '--games', scratch({ 'game.ts': NIM.replace('20, 30', '90, 99') })]);
  const visitor = caller(later.url);
  const { gameVersion } = await visitor.get(`/matches/${match.id}`);
  expect((await visitor.get('/games')).at(-1).version).not.toBe(gameVersion);
  const { default: rules, source } = await importFrom(later, `/games/nim@${gameVersion}/rules.js`);
  expect(findDiscrepancy(defineGame(rules, source), replay)).toBeUndefined();
  expect((await importFrom(later, `/games/nim@${gameVersion}/view.js`)).default).toEqual({ colour: 'teal' });
  expect((await later.call('/games/hangs/rules.js')).status).toBe(404);

  await enterBots(store, 'cup', [zipSync({ 'bot.py': Buffer.from(TAKE_ONE) }), 'random']);
  await stageIs(visitor, 'cup', 'open', { played: 1 });
  const [{ games }] = (await visitor.get('/contests/cup/stages/open/series')).rows;
  expect(await visitor.get(`/matches/${games[0].id}`)).toMatchObject({ gameVersion });
  expect(findDiscrepancy(defineGame(rules, source), await later.replay(games[0].id))).toBeUndefined();
  const old = await later.call('/matches', { game: `nim@${gameVersion}`, seats: [RANDOM, RANDOM] });
  expect(old.status).toBe(400);

  const organiser = caller(later.url, site.organiser.cookie);
  expect(await visitor.get('/contests/cup')).toMatchObject({ rulesEdited: true });
  await organiser.post('/contests/cup/rules');
  expect((await organiser.call('POST', '/contests/cup/rules', {})).status).toBe(409);
  await enterBots(store, 'cup', ['idle']);
  await stageIs(visitor, 'cup', 'open', { played: 3 });
  const { rows } = await visitor.get('/contests/cup/stages/open/series');
  const matches = await Promise.all(rows.map((series) => visitor.get(`/matches/${series.games[0].id}`)));
  // The old rules have at most 30 stones, so only the new ones can last longer.
  const played = matches.map((one) => `${one.gameVersion === gameVersion ? 'old' : 'new'} ${one.turn > 30}`);
  expect(played.sort()).toEqual(['new true', 'new true', 'old false']);
});
