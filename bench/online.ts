// 1,000 bots online and 100 matches at once: the time from a turn's last move to the next state, beside a bare echo.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { ONLINE_PATH, type OnlineMessage } from '../shared/api/online.ts';
import { newFolder, spread, startScript, startSite } from './support/site.ts';

const [BOTS, MATCHES, TURNS, THINK_MS] = [1000, 100, 100, 100];
const IDLE = 'idle\n'.repeat(4);

/** Gives the socket, and its first message. */
async function open(url: string): Promise<[WebSocket, Buffer]> {
  const socket = new WebSocket(url);
  return [socket, (await once(socket, 'message'))[0]];
}

function told<Type extends OnlineMessage['type']>(
  bot: WebSocket,
  type: Type,
): Promise<Extract<OnlineMessage, { type: Type }>> {
  return new Promise((resolve) =>
    bot.on('message', (data) => {
      const message = JSON.parse(String(data));
      if (message.type === type) resolve(message);
    }),
  );
}

/** Both seats think, and then move together. A turn's delay lasts until both have heard back. */
async function playTurns(seats: readonly WebSocket[], move: string): Promise<number[]> {
  const delays: number[] = [];
  await sleep(THINK_MS * Math.random());
  for (let turn = 0; turn < TURNS; turn++) {
    await sleep(THINK_MS);
    const heard = Promise.all(seats.map((seat) => once(seat, 'message')));
    const start = performance.now();
    for (const seat of seats) seat.send(move);
    await heard;
    delays.push(performance.now() - start);
  }
  return delays;
}

const site = await startSite(newFolder());
const bots: WebSocket[] = [];
let start = performance.now();
while (bots.length < BOTS) {
  const names = Array.from({ length: 100 }, (_, at) => `bot${bots.length + at}`);
  const urls = names.map((name) => `${site.url.replace('http', 'ws')}${ONLINE_PATH}?game=paintball&name=${name}`);
  bots.push(...(await Promise.all(urls.map(open))).map(([socket]) => socket));
}
const connectMs = performance.now() - start;
start = performance.now();
const listed = ((await (await fetch(`${site.url}/api/bots`)).json()) as unknown[]).length;
console.log(
  `${listed} bots came online in ${connectMs.toFixed(0)} ms, and were listed in ${(performance.now() - start).toFixed(0)} ms`,
);

const matches = await Promise.all(
  Array.from({ length: MATCHES }, async (_, match) => {
    const pair = [2 * match, 2 * match + 1];
    const offers = Promise.all(pair.map((at) => told(bots[at], 'match')));
    const results = Promise.all(pair.map((at) => told(bots[at], 'result')));
    const seats = pair.map((at) => ({ bot: `online:bot${at}` }));
    const response = await fetch(`${site.url}/api/matches`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ game: 'paintball', options: { turns: TURNS }, tickMs: 0, seats }),
    });
    if (!response.ok) throw new Error(await response.text());
    return { results, seats: await Promise.all((await offers).map(({ botUrl }) => open(botUrl))) };
  }),
);
const delays = await Promise.all(
  matches.map(({ seats }) =>
    playTurns(
      seats.map(([socket]) => socket),
      IDLE,
    ),
  ),
);
const whole = (await Promise.all(matches.map(({ results }) => results))).filter((results) =>
  results.every(({ result }) => result?.turns === TURNS && result.seats.every(({ verdict }) => verdict === 'ok')),
).length;
const stayed = bots.filter(({ readyState }) => readyState === WebSocket.OPEN).length;
console.log(`${whole} of ${MATCHES} matches were played to their end, and ${stayed} bots stayed online`);
console.log(`Ringside:  ${spread(delays.flat())}`);
await site.stop();

const echo = await startScript('bare-echo.js');
const echoUrl = await echo.ask<string>({});
const state = String(matches[0].seats[0][1]);
const pairs = matches.map(({ seats }) => seats.map(() => new WebSocket(echoUrl)));
await Promise.all(pairs.flat().map((socket) => once(socket, 'open')));
console.log(`Bare echo: ${spread((await Promise.all(pairs.map((pair) => playTurns(pair, state)))).flat())}`);
process.exit(whole === MATCHES && stayed === BOTS ? 0 : 1);
