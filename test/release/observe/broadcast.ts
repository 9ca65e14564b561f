import assert from 'node:assert/strict';
import { inflateRawSync } from 'node:zlib';
import { eventually } from '../product.ts';

/** Each part follows its length, in four bytes. */
function partsOf(bytes) {
  if (bytes.length === 0) return [];
  const end = 4 + bytes.readUInt32BE(0);
  return [bytes.subarray(4, end), ...partsOf(bytes.subarray(end))];
}

function readPacket(bytes) {
  const [heading, ...frames] = partsOf(inflateRawSync(bytes));
  return { heading: JSON.parse(heading), frames };
}

/** Puts the contest's final on air, and watches it. */
export async function observeBroadcast({ facts, visitor, organiser }) {
  const desk = (changes) => organiser.use('PATCH /contests/:id/desk', ['cup'], changes);
  const { room, messages } = await visitor.enter('POST /contests/:id/broadcast/join', ['cup']);
  const sent = (wanted) => messages.filter(([type]) => type === wanted).map(([, message]) => message);
  const scene = async (kind, fits = (_scene) => true) => {
    const { heading } = await eventually(() => {
      const packets = sent('packet').map(readPacket);
      const found = packets.find(({ heading: { slate } }) => slate?.scene.kind === kind && fits(slate.scene));
      return found ?? assert.fail(`no packet had the scene "${kind}"`);
    });
    const { scene: shown, ...slate } = heading.slate;
    facts.addShape('a broadcast sends packet', { ...heading, slate });
    facts.addShape(`a broadcast shows ${kind} as scene`, shown);
    return heading;
  };

  await desk({ onAir: true, auto: false, startsAt: '2100-01-01T00:00:00Z', caption: 'Soon', skip: false });
  await scene('countdown');
  await desk({ startsAt: null, pace: 16, delaySeconds: 0, view: 'public' });
  await scene('standings');

  // The long break keeps the pairing up, and its series on the desk, until both have been seen.
  const [final] = (await organiser.ask('GET', 'contests/cup/desk')).held;
  await desk({ paused: true, queue: [final.id], breakSeconds: 300, view: 0 });
  await organiser.use('GET /contests/:id/desk', ['cup']);
  await desk({ paused: false, view: 'all' });
  await scene('pairing');
  await organiser.useWhen('GET /contests/:id/desk', ['cup'], ({ showing }) => showing);
  await desk({ breakSeconds: 0 });

  const { take } = await scene('game', ({ victor }) => victor !== undefined);
  const tape = await visitor.use('GET /contests/:id/broadcast/tape?take=:take', ['cup', take]);
  facts.addIf(
    partsOf(tape).some((packet) => readPacket(packet).frames.length > 0),
    'a tape is a row of packets, with frames',
  );
  await scene('champion');
  await desk({ onAir: false });
  await scene('off');
  facts.addShape('a broadcast sends crowd', sent('crowd')[0]);
  await room.leave();
}
