// The load generator: many plain sockets, each of which checks that it misses no packet.
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { readPacket } from '../../dist/shared/broadcast/packet.js';

/** Colyseus's codes, and the length of the heading of a message called "packet". */
const [JOIN_ROOM, ROOM_DATA_BYTES, HEADING] = [10, 17, 8];
const JOINING_AT_ONCE = 50;

/** Each packet is unpacked once, and the other sockets' copies are compared with it. */
const known = [];
let tally = { arrivals: {}, turns: 0 };
let [gaps, closed] = [0, 0];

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
    const { seq, opens, segment, frames } = unpack(data);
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
  process.send({ ...tally, gaps, closed });
  tally = { arrivals: {}, turns: 0 };
});
process.send('ready');
