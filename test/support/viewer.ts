import { expect } from 'vitest';
import { FrameReader } from '../../shared/broadcast/frames.ts';
import { readPacket } from '../../shared/broadcast/packet.ts';
import { findGame } from '../../shared/games/index.ts';
import { readReplay } from '../../shared/replay/file.ts';
import { Playback } from '../../shared/replay/playback.ts';
import { until } from './cli.ts';
import { Client } from './server.ts';
import { caller } from './site.ts';

/** Joins a broadcast with the Colyseus SDK, and keeps all that it is sent. `onPacket` is called after each. A channel is a contest's id, or the path of a join route. */
export async function watch(url, channel, onPacket = () => {}) {
  const room = await new Client(url).consumeSeatReservation(
    await caller(url).post(channel.startsWith('/') ? channel : `/contests/${channel}/broadcast/join`),
  );
  room.reconnection.enabled = false;
  let reader;
  const viewer = {
    room,
    packets: [],
    slides: [],
    /** Each with its slide and its sights. */
    segments: [],
    overlay: undefined,
    viewerCount: 0,
    cheers: [],
    /** Waits for a slide, past or to come, that passes `fits`. */
    slide: (fits) =>
      until(() => {
        expect(viewer.slides.some(fits)).toBe(true);
        return viewer.slides.find(fits);
      }),
    turn: () => viewer.segments.at(-1)?.sights.at(-1).turn ?? -1,
  };
  room.onMessage('crowd', (viewerCount) => Object.assign(viewer, { viewerCount }));
  room.onMessage('cheers', (cheers) => viewer.cheers.push(cheers));
  room.onMessage('packet', (bytes) => {
    const packet = readPacket(bytes);
    viewer.packets.push(packet);
    viewer.overlay = packet.overlay ?? viewer.overlay;
    if (packet.overlay) viewer.slides.push(packet.overlay.slide);
    if (packet.opens && packet.frames.length > 0) {
      reader = new FrameReader(findGame(viewer.overlay.game));
      viewer.segments.push({ id: packet.segment, slide: viewer.overlay.slide, sights: [] });
    }
    for (const frame of packet.frames) viewer.segments.at(-1).sights.push(reader.next(frame));
    onPacket(viewer);
  });
  return viewer;
}

/** What a viewer should have seen of a stored game, turn by turn. */
export async function sightsOf(someone, id, viewer = 'all') {
  const replay = readReplay(await someone.get(`/matches/${id}/replay`));
  const playback = Playback.open(findGame(replay.game), replay);
  const sights = [playback.game.sight(playback.state, viewer)];
  while (!playback.over) {
    playback.playTurn();
    sights.push(playback.game.sight(playback.state, viewer));
  }
  return sights;
}

/** Negative zero and absent fields do not travel. */
export const plain = (value) => JSON.parse(JSON.stringify(value));
