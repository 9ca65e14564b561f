import type { ChaChaRandom } from '../chacha-random.ts';
import { type Arena, JUMP_PAD, LADDER, PLATFORM, WALL } from '../level.ts';
import { Draft, HEIGHT, WIDTH } from './draft.ts';

const ROOM = 5;
const COLUMNS = WIDTH / 2 / ROOM;
const STOREYS = HEIGHT / ROOM;

interface Room {
  leftOpen: boolean;
  floorOpen: boolean;
  /** Rooms that are connected have the same. */
  group: number;
}

/** A maze of square rooms, with ladders, pads and platforms in its shafts. */
export function complexArena(random: ChaChaRandom): Arena {
  const rooms = connectedRooms(random);
  const draft = new Draft(WIDTH, HEIGHT);
  for (const [column, storeys] of rooms.entries()) furnish(draft, random, column * ROOM, storeys);
  for (const [column, storeys] of rooms.entries()) {
    for (const [storey, { leftOpen, floorOpen }] of storeys.entries()) {
      const [x, y] = [column * ROOM, storey * ROOM];
      if (!leftOpen) draft.fill(WALL, x, y, x, y + ROOM);
      if (!floorOpen) draft.fill(WALL, x, y, x + ROOM, y);
    }
  }
  draft.mirrorLeftHalf();
  draft.fill(WALL, 0, HEIGHT - 1, WIDTH - 1);
  return { level: draft.finish(), spawns: [1.5, WIDTH - 1.5, 2.5, WIDTH - 2.5].map((x) => ({ x, y: 1 })) };
}

/** Opens sides at random until every room can be reached, so there are loops. */
function connectedRooms(random: ChaChaRandom): Room[][] {
  const rooms = Array.from({ length: COLUMNS }, (_, column) =>
    Array.from({ length: STOREYS }, (_, storey) => ({
      leftOpen: false,
      floorOpen: false,
      group: column * STOREYS + storey,
    })),
  );
  const closed: { room: Room; side: 'leftOpen' | 'floorOpen'; beyond: Room }[] = [];
  for (const [column, storeys] of rooms.entries()) {
    for (const [storey, room] of storeys.entries()) {
      if (column > 0) closed.push({ room, side: 'leftOpen', beyond: rooms[column - 1][storey] });
      if (storey > 0) closed.push({ room, side: 'floorOpen', beyond: storeys[storey - 1] });
    }
  }
  const all = rooms.flat();
  while (all.some(({ group }) => group !== all[0].group)) {
    const [{ room, side, beyond }] = closed.splice(random.below64(closed.length), 1);
    room[side] = true;
    for (const joined of all.filter(({ group }) => group === beyond.group)) joined.group = room.group;
  }
  return rooms;
}

/** Divides each shaft into climbs of one or two storeys. One storey can be jumped; two need help. */
function furnish(draft: Draft, random: ChaChaRandom, left: number, storeys: readonly Room[]): void {
  const opensUp = (storey: number): boolean => storey + 1 < STOREYS && storeys[storey + 1].floorOpen;
  for (let from = 0; from < STOREYS; ) {
    const highest = from + 1 + random.below64(2);
    let to = from;
    while (to < highest && opensUp(to)) to++;
    if (to > from && opensUp(to)) draft.fill(PLATFORM, left, to * ROOM, left + ROOM - 1);
    if (to - from === 2) {
      const x = left + 2 + random.below64(2);
      if (!opensUp(to) || random.coin()) draft.fill(JUMP_PAD, x, from * ROOM + 1);
      else draft.fill(LADDER, x, from * ROOM + 1, x, to * ROOM);
    }
    from = Math.max(to, from + 1);
  }
}
