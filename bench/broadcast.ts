import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Room } from '@colyseus/sdk';
import { WebSocket } from 'ws';
import { setDesk } from '../server/broadcast/desk.ts';
import { changeContest } from '../server/contest/contest.ts';
import type { RoomState } from '../shared/api/room.ts';
import { CHEERS_MESSAGE, type Cheers } from '../shared/broadcast/cheers.ts';
import { FrameReader } from '../shared/broadcast/frames.ts';
import { readPacket } from '../shared/broadcast/packet.ts';
import type { Sight } from '../shared/game/contract.ts';
import { findGame } from '../shared/games/index.ts';
import { readReplay } from '../shared/replay/file.ts';
import { Playback } from '../shared/replay/playback.ts';
import { prepare, spread, startScript, startSite, until } from './support/site.ts';
import { jsonBytes, wireBytes } from './support/wire-bytes.ts';

const SPECTATORS = Number(process.env.SPECTATORS ?? 10_000);
const [ROOMS, SDK_CLIENTS, PHASE_MS, TURNS] = [200, 10, 15_000, 1000];

interface Usage {
  readonly sentAt: Record<string, number>;
  readonly lateness: number[];
  readonly cpuMs: number;
  readonly peakMb: number;
}
interface Tally {
  readonly arrivals: Record<string, number[]>;
  readonly turns: number;

  readonly gaps: number;
  readonly closed: number;
  readonly reactions: number;
}

Object.assign(globalThis, { WebSocket });
const { Client } = await import('@colyseus/sdk');
const game = findGame('paintball');
const stage = { format: 'single-elimination', start: 'auto', broadcast: 1, options: { turns: TURNS } };
const { data, db } = await prepare(stage, ['strong', 'strong']);
const site = await startSite(data, true);
let crowd = await startScript('crowd.js');

async function post<T>(path: string, body: object = {}): Promise<T> {
  const init = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  return (await (await fetch(`${site.url}/api${path}`, init)).json()) as T;
}

async function enter<State>(path: string): Promise<Room<unknown, State>> {
  const room: Room<unknown, State> = await new Client(site.url).consumeSeatReservation(await post(path));
  room.reconnection.enabled = false;
  return room;
}

let arrivals: Record<string, number[]> = {};
function noteArrival(key: string | number): void {
  arrivals[key] ??= [];
  arrivals[key].push(performance.timeOrigin + performance.now());
}

/** What the first SDK client has been told of the crowd's cheers. */
const heard = { reactions: 0, picks: 0 };
function hear({ reactions, picks }: Cheers): void {
  heard.reactions += Object.values(reactions).reduce((sum, count) => sum + count, 0);
  heard.picks = Math.max(
    heard.picks,
    picks.reduce((sum, count) => sum + count, 0),
  );
}

/** A real SDK client. The list that it gives grows with what it decodes. */
async function watch(isFirst = false): Promise<Sight[]> {
  const [room, sights, reader] = [await enter('/contests/cup/broadcast/join'), [] as Sight[], new FrameReader(game)];
  room.onMessage('crowd', () => {});
  room.onMessage(CHEERS_MESSAGE, isFirst ? hear : () => {});
  room.onMessage('packet', (bytes: Uint8Array) => {
    const { seq, frames } = readPacket(bytes);
    noteArrival(seq);
    sights.push(...frames.map((frame) => reader.next(frame)));
  });
  return sights;
}

/** Matches between built-in bots at ten turns a second, each with a spectator. */
async function openRooms(turns: number): Promise<string> {
  const seats = [{ bot: 'builtin:random' }, { bot: 'builtin:random' }];
  let id = '';
  for (let count = 0; count < ROOMS; count++) {
    const match = await post<{ id: string }>('/matches', {
      game: game.id,
      tickMs: 100,
      countdownMs: 4000,
      options: { turns },
      seats,
    });
    const room = await enter<RoomState>(`/matches/${match.id}/join`);
    let last = 0;
    room.onStateChange(({ turn }) => {
      if (turn !== last) noteArrival(`${match.id} ${turn}`);
      last = turn;
    });
    id = match.id;
  }
  await sleep(5000);
  return id;
}

async function phase(title: string): Promise<Usage & Tally> {
  await Promise.all([site.ask({}), crowd.ask({})]);
  arrivals = {};
  await sleep(PHASE_MS);
  const [usage, tally] = await Promise.all([site.ask<Usage>({}), crowd.ask<Tally>({})]);
  const delays = (ofRooms: boolean): number[] =>
    [...Object.entries(arrivals), ...Object.entries(tally.arrivals)]
      .filter(([key]) => key.includes(' ') === ofRooms && key in usage.sentAt)
      .flatMap(([key, times]) => times.map((time) => time - usage.sentAt[key]));
  console.log(
    `${title}: ${Math.round((1000 * usage.lateness.length) / PHASE_MS)} ticks a second, ${Math.round((100 * usage.cpuMs) / PHASE_MS)}% of a core`,
  );
  console.log(`  tick lateness ${spread(usage.lateness)}`);
  for (const [name, ofRooms] of [
    ['broadcast', false],
    ['room', true],
  ] as const)
    if (delays(ofRooms).length > 0) console.log(`  ${name} delivery ${spread(delays(ofRooms))}`);
  return { ...usage, ...tally };
}

await changeContest(db, 'cup', (change) => setDesk(change, { onAir: true, breakSeconds: 0, pace: game.tickMs / 100 }));
const samples = await Promise.all(Array.from({ length: SDK_CLIENTS }, (_, at) => watch(at === 0)));
await until(() => samples[0].length > 0);
await phase('One final');
await crowd.ask({ url: site.url, count: SPECTATORS });
const joining = performance.now();
const late = await watch();
await until(() => late.length > 0, 1);
console.log(`A late joiner among them has its first snapshot after ${Math.round(performance.now() - joining)} ms`);
const full = await phase(`One final and ${SPECTATORS} spectators`);
const lastRoom = await openRooms(300);
await phase(`${ROOMS} rooms, the final and the crowd`);

await until(async () => (await db.selectFrom('games').select('id').where('shown', '=', 1).execute()).length > 0, 1000);
const { gaps, closed, reactions } = await crowd.ask<Tally>({});
await crowd.stop();
crowd = await startScript('crowd.js');
await until(
  async () =>
    ((await (await fetch(`${site.url}/api/matches/${lastRoom}`)).json()) as { status: string }).status === 'finished',
);
await openRooms(300);
await phase(`${ROOMS} rooms alone`);
await site.stop();

const { replay } = await db.selectFrom('recordings').select('replay').executeTakeFirstOrThrow();
const playback = Playback.open(game, readReplay(new Uint8Array(replay)));
const truth = [JSON.stringify(game.sight(playback.state, 'all'))];
while (!playback.over) {
  playback.playTurn();
  truth.push(JSON.stringify(game.sight(playback.state, 'all')));
}
const agrees = (sights: readonly Sight[]): boolean =>
  sights.length === truth.length - sights[0].turn &&
  sights.every((sight) => isDeepStrictEqual(JSON.parse(JSON.stringify(sight)), JSON.parse(truth[sight.turn])));
const turnBytes = wireBytes(10);

const [bare, bareCrowd] = [await startScript('bare-server.js'), await startScript('crowd.js')];
await bareCrowd.ask({ url: (await bare.ask<{ url: string }>({})).url, count: SPECTATORS });
await bare.ask({ turnBytes: Math.round(turnBytes) });
await sleep(PHASE_MS);
const baseline = await bare.ask<{ sent: number; cpuMs: number }>({});
const [ours, theirs] = [(1000 * full.cpuMs) / full.turns, (1000 * baseline.cpuMs) / baseline.sent];

console.log(`\nSpectators who missed a packet or were dropped: ${gaps + closed} (target 0)`);
console.log(
  `A viewer was told of ${heard.reactions} of their ${reactions} reactions, and ${heard.picks} of their ${SPECTATORS} picks`,
);
console.log(
  `SDK clients that decoded every turn as the replay has it: ${[...samples, late].filter(agrees).length} of ${SDK_CLIENTS + 1}`,
);
console.log(`Peak memory with the crowd: ${Math.round(full.peakMb)} MB (target under 600)`);
console.log(
  `CPU per spectator and turn: ${ours.toFixed(2)} µs against ${theirs.toFixed(2)} µs for bare ws, ratio ${(ours / theirs).toFixed(2)} (target at most 0.6)`,
);
for (const turns of [10, 1000 / game.tickMs]) {
  const [bytes, json] = [wireBytes(turns), jsonBytes];
  console.log(
    `Bytes per turn at ${turns} turns a second: ${bytes.toFixed(0)} of ${json.toFixed(0)} as JSON, ${((100 * bytes) / json).toFixed(1)}% (target at most 5%)`,
  );
}
process.exit();
