import { matchMaker } from '@colyseus/core';
import { beforeAll, expect, test } from 'vitest';
import { GameEncoder } from '../../../server/broadcast/game-encoder.ts';
import { findResumePoint, PacketWriter, readPackets } from '../../../server/broadcast/packet-log.ts';
import { readPacket } from '../../../shared/broadcast/packet.ts';
import { findGame } from '../../../shared/games/index.ts';
import { readReplay } from '../../../shared/replay/file.ts';
import { contestOf, newStore, openSite } from '../../support/site.ts';

const overlay = { title: 'Cup', game: 'paintball', caption: '', paused: false, slide: { kind: 'off' } };
/** The owner of a broadcast that no producer has taken. */
const OWNER = '';

let db, site;
beforeAll(async () => {
  await matchMaker.setup();
  const store = await newStore();
  site = await openSite(store);
  db = await store.db();
  await site.organiser.post('/contests', { id: 'cup', definition: contestOf([{ id: 'main', format: 'round-robin' }]) });
  await site.organiser.ok('PATCH', '/contests/cup/desk', {});
});

const logged = async (wanted = { from: 0, to: 99 }) =>
  (await readPackets(db, 'cup', wanted)).map((bytes) => readPacket(bytes).seq);
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);

test('the log keeps the game on air whole, to rewind and resume, and ten packets of what came before', async () => {
  const seats = [{ bot: 'builtin:idle' }, { bot: 'builtin:idle' }];
  const { id } = await site.create({ game: 'paintball', options: { turns: 20 }, tickMs: 0, seats });
  await site.result(id);
  const replay = readReplay(await site.visitor.get(`/matches/${id}/replay`));
  const writer = new PacketWriter(db, 'cup', OWNER, 0);
  const show = async (number, turns) => {
    const encoder = new GameEncoder(findGame('paintball'), replay, 0, 'all');
    for (let turn = 0; turn < turns; turn++) {
      encoder.advance(1, Number.POSITIVE_INFINITY);
      await writer.write({ overlay, game: { series: 'final', number, encoder }, isIdle: false });
    }
  };
  await show(0, 20);
  expect(await logged({ segment: 1 })).toEqual(range(1, 20));
  expect(await findResumePoint(db, 'cup')).toEqual({ series: 'final', number: 0, moves: replay.moves });

  await show(1, 15);
  expect(await logged()).toEqual(range(11, 35));
  expect(await findResumePoint(db, 'cup')).toMatchObject({ number: 1, moves: replay.moves.slice(0, 30) });

  const idle = { overlay: { ...overlay, caption: 'Back soon' }, game: undefined, isIdle: true };
  await writer.write(idle);
  await writer.write(idle);
  expect(await logged()).toEqual(range(26, 36));
  expect(await findResumePoint(db, 'cup')).toBeUndefined();
});

test('a producer that has lost its lease writes nothing', async () => {
  const before = await logged();
  const writer = new PacketWriter(db, 'cup', 'an earlier owner', 50);
  await expect(writer.write({ overlay, game: undefined, isIdle: true })).rejects.toThrow(/another server has taken/);
  expect(await logged()).toEqual(before);
});
