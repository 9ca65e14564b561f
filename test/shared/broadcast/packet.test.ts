import { deflateSync, inflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { joinParts, readPacket, splitParts, writePacket } from '../../../shared/broadcast/packet.ts';

const heading = { title: 'Cup', game: 'tanks', caption: '', paused: false };
const series = { id: 's', stage: 'Cup', label: 'Final', length: 'One game', names: ['A', 'B'], gamesWon: [0, 0] };
const past = [[{ label: 'Semi-final', opponent: 'C', outcome: 'won', gamesWon: [1, 0] }], []];
const game = { kind: 'game', number: 1, first: 0, premiere: false, view: 'all' };
const box = { section: 'main', round: 1, label: 'Final', slots: ['open', 'bye'], series: 's' };
const standings = { stage: 'Cup', bracket: [box], columns: [], rows: [] };

test.for([
  [
    { ...game, series: { ...series, pastResults: past }, seriesWinner: null },
    { ...game, bout: { ...series, roads: past }, victor: null },
  ],
  [
    { kind: 'standings', standings },
    { kind: 'standings', board: standings },
  ],
])('a slide travels under its released names, and is read back whole (%#)', ([slide, scene]) => {
  const packet = { seq: 7, segment: 5, opens: true, overlay: { ...heading, slide }, frames: [Uint8Array.of(1, 2)] };
  const bytes = writePacket(packet);
  const header = JSON.parse(new TextDecoder().decode(splitParts(inflateSync(bytes))[0]));
  expect(header).toEqual({ seq: 7, take: 5, opens: true, slate: { ...heading, scene } });
  expect(readPacket(bytes)).toEqual(packet);
});

test('a packet whose header lacks a field is refused', () => {
  const bytes = deflateSync(joinParts([new TextEncoder().encode('{"take":1,"opens":true}')]));
  expect(() => readPacket(bytes)).toThrow(/seq/);
});
