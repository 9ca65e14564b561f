// The load generator: many plain sockets, each of which checks that it misses no packet.
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { PICK_MESSAGE, REACT_MESSAGE, REACTIONS } from '../../dist/shared/broadcast/cheers.js';
import { readPacket } from '../../dist/shared/broadcast/packet.js';

/** Colyseus's codes, and the length of the heading of a message called "packet". */
const [JOIN_ROOM, ROOM_DATA, ROOM_DATA_BYTES, HEADING] = [10, 13, 17, 8];
const JOINING_AT_ONCE = 50;
/** Each socket picks a winner when it joins, and then reacts about this often. */
const REACTION_MS = Number(process.env.REACTION_MS ?? 30_000);
const REACTION_ROUNDS_MS = 50;

/** Each packet is unpacked once, and the other sockets' copies are compared with it. */
const known = [];
let tally = { arrivals: {}, turns: 0 };
let [gaps, closed, reactions] = [0, 0, 0];
const sockets = [];

/** A Colyseus message: its code, and then its type and its value in MessagePack, which spells short strings so. */
const packed = (text) => [0xa0 + text.length, ...Buffer.from(text)];
const reaction = (at) => Buffer.of(ROOM_DATA, ...packed(REACT_MESSAGE), ...packed(REACTIONS[at % REACTIONS.length]));
const pick = (series, side) =>
  Buffer.of(ROOM_DATA, ...packed(PICK_MESSAGE), 0x82, ...packed('series'), ...packed(series), ...packed('side'), side);

let [due, latest] = [0, performance.now()];
setInterval(() => {
  due += (sockets.length * (performance.now() - latest)) / REACTION_MS;
  latest = performance.now();
  for (; due >= 1; due--, reactions++) sockets[reactions % sockets.length].send(reaction(reactions));
}, REACTION_ROUNDS_MS).unref();

function unpack(data) {
  let entry = known.find(({ bytes }) => bytes.equals(data));
  if (!entry) {
    entry = { bytes: Buffer.from(data), ...readPacket(data.subarray(HEADING)) };
    known.unshift(entry);
    known.length = Math.min(known.length, 8);
  }
  return entry;
}

async function joinBroadcast(url) {
  const response = await fetch(`${url}/api/contests/cup/broadcast/join`, { method: 'POST' });
  const { processId, roomId, sessionId } = await response.json();
  const socket = new WebSocket(`${url.replace('http', 'ws')}/${processId}/${roomId}?sessionId=${sessionId}`);
  let last;
  socket.on('close', () => closed++);
  socket.on('message', (data) => {
    if (data[0] === JOIN_ROOM) socket.send(Buffer.of(JOIN_ROOM));
    if (data[0] !== ROOM_DATA_BYTES) return;
    const { seq, opens, segment, frames, overlay } = unpack(data);
    if (last === undefined) {
      sockets.push(socket);
      if (overlay?.slide.series) socket.send(pick(overlay.slide.series.id, sockets.length % 2));
    }
    if (last !== undefined && (seq !== last + 1 || (opens && segment !== seq))) gaps++;
    last = seq;
    tally.turns += frames.length;
    tally.arrivals[seq] ??= [];
    tally.arrivals[seq].push(performance.timeOrigin + performance.now());
  });
  await once(socket, 'open');
}

process.on('message', async ({ url, count = 0 }) => {
  let joined = 0;
  const join = url?.startsWith('ws') ? () => once(new WebSocket(url), 'open') : () => joinBroadcast(url);
  await Promise.all(
    Array.from({ length: JOINING_AT_ONCE }, async () => {
      while (joined++ < count) await join();
    }),
  );
  process.send({ ...tally, gaps, closed, reactions });
  tally = { arrivals: {}, turns: 0 };
});
process.send('ready');
