import { once } from 'node:events';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { LIMITS } from '../../../server/base/limits.ts';
import { readPacket } from '../../../shared/broadcast/packet.ts';
import { until } from '../../support/cli.ts';
import { contestOf, newStore, openSite } from '../../support/site.ts';
import { watch } from '../../support/viewer.ts';

const [JOIN_ROOM, ROOM_DATA_BYTES] = [10, 17];

test('a viewer who does not confirm its joining has little queued for it, and catches up when it does', async () => {
  const { url, organiser, visitor } = await openSite(await newStore());
  await organiser.post('/contests', { id: 'cup', definition: contestOf([{ id: 'main', format: 'round-robin' }]) });
  const steady = await watch(url, 'cup');
  const { processId, roomId, sessionId } = await visitor.post('/contests/cup/broadcast/join');
  const socket = new WebSocket(`${url.replace('http', 'ws')}/${processId}/${roomId}?sessionId=${sessionId}`);
  const packets = [];
  socket.on('message', (data) => data[0] === ROOM_DATA_BYTES && packets.push(readPacket(data.subarray(8))));
  await once(socket, 'message');

  const say = async (caption) => {
    await organiser.ok('PATCH', '/contests/cup/desk', { onAir: true, auto: false, caption });
    await until(() => expect(steady.overlay?.caption).toBe(caption));
  };
  for (let sent = 0; sent < LIMITS.viewerUnconfirmedPackets + 4; sent++) await say(`Caption ${sent}`);
  socket.send(Buffer.of(JOIN_ROOM));
  await until(() => expect(packets).not.toEqual([]));
  await say('The end');
  await until(() => expect(packets.at(-1).overlay.caption).toBe('The end'));
  expect(packets.at(-1).opens).toBe(true);
  expect(packets.length).toBeLessThan(steady.packets.length);
  socket.terminate();
  await steady.room.leave();
});
