import { Encoder, Reflection } from '@colyseus/schema';
import { describe, expect, test } from 'vitest';
import { Replies } from '../../../server/bots/process/replies.ts';
import { SyncedState } from '../../../server/live/state.ts';
import { BrainPlayer } from '../../../server/match/brain-player.ts';
import { runMatch } from '../../../server/match/loop.ts';
import { branchOf } from '../../../shared/api/room.ts';
import { Random } from '../../../shared/game/random.ts';
import { readSight } from '../../../shared/game/read-sight.ts';
import { SEATS, viewersOf } from '../../../shared/game/seats.ts';
import { createBrain, startGame } from '../../../shared/game/setup.ts';
import { allGames } from '../../../shared/games/index.ts';
import { readReplay, writeReplay } from '../../../shared/replay/file.ts';
import { findDiscrepancy } from '../../../shared/replay/playback.ts';
import { shippedMaps } from '../../support/games.ts';

/** Long games are checked step by step for this many turns, and played whole for the rest. */
const TURNS_INSPECTED = 60;

function randomPlayers(game, seed) {
  return SEATS.map((seat) => new BrainPlayer('random', createBrain(game, 'random', seat, seed)));
}

function* firstTurns(game, terms) {
  const state = startGame(game, terms);
  const brains = [createBrain(game, 'strong', 0, terms.seed), createBrain(game, 'random', 1, terms.seed)];
  yield state;
  for (
    let seats = game.toMove(state);
    seats.length > 0 && game.turn(state) < TURNS_INSPECTED;
    seats = game.toMove(state)
  ) {
    const turn = game.turn(state);
    game.step(
      state,
      SEATS.map((seat) => (seats.includes(seat) ? brains[seat].move(game.sight(state, seat)) : null)),
    );
    if (game.turn(state) !== turn) yield state;
  }
}

const VIEWERS = viewersOf(2);

/** A room's encoder with one viewer, without the sockets. */
function broadcaster(game, viewer) {
  const synced = new SyncedState(game, 2);
  const encoder = new Encoder(synced.root);
  const view = synced.viewFor(viewer);
  for (const other of VIEWERS) synced.viewFor(other);
  const encode = (shared, filtered) => {
    const at = { offset: 0 };
    encoder[shared](at);
    return Buffer.from(encoder[filtered](view, at.offset, at));
  };
  return {
    newDecoder: () => Reflection.decode(Reflection.encode(encoder)),
    whole: () => encode('encodeAll', 'encodeAllView'),
    patch(state) {
      synced.show(state);
      const bytes = encode('encode', 'encodeView');
      encoder.discardChanges();
      return bytes;
    },
  };
}

function babbler(game, seat, random) {
  let replies;
  let listener;
  return {
    name: 'babbler',
    start(given) {
      listener = given;
      replies = new Replies(game.wire.decoder(seat), listener);
    },
    send() {
      replies.stateSent();
      replies.receive(Uint8Array.from({ length: 400 }, () => (random.chance(0.1) ? 10 : random.below(256))));
      listener.leave({ verdict: 'crashed', why: 'it had no more to say' });
    },
    stop() {},
  };
}

describe.each(allGames.map((game) => [game.id, game]))('%s', (id, game) => {
  const maps = shippedMaps(game);

  describe.each(maps.map((map, index) => [map.name, { map, seed: BigInt(index) }]))('on %s', (_name, terms) => {
    test('a seed gives one game, and its replay verifies', async () => {
      const play = async () =>
        writeReplay((await runMatch({ game, terms, players: randomPlayers(game, terms.seed), record: true })).replay);
      const bytes = await play();
      expect(Buffer.compare(await play(), bytes)).toBe(0);
      expect(findDiscrepancy(game, readReplay(bytes))).toBeUndefined();
    });

    test('a hidden change alters no sight, and not one synced byte', async () => {
      const { disturb } = await import(`./${id}/secrets.ts`);
      const random = new Random(terms.seed);
      const rooms = [0, 1, 'public'].map((viewer) => [viewer, broadcaster(game, viewer), broadcaster(game, viewer)]);
      for (const state of firstTurns(game, terms)) {
        if (game.turn(state) % 4 !== 0) continue;
        const digest = game.digest(state);
        for (const [viewer, real, twin] of rooms) {
          const disturbed = game.clone(state);
          disturb(disturbed, viewer, random);
          expect(JSON.stringify(game.sight(disturbed, viewer))).toBe(JSON.stringify(game.sight(state, viewer)));
          expect(twin.patch(disturbed).toString('hex')).toBe(real.patch(game.clone(state)).toString('hex'));
        }
        expect(game.digest(state), 'a clone shares nothing that changes').toBe(digest);
      }
    });

    test('the synced state equals the sight, for those who join late too', () => {
      const viewer = VIEWERS[Number(terms.seed) % VIEWERS.length];
      const room = broadcaster(game, viewer);
      const clients = [];
      for (const state of firstTurns(game, terms)) {
        const patch = room.patch(state);
        for (const client of clients) if (patch.length > 0) client.decode(patch);
        if (game.turn(state) % 35 === 0) {
          clients.push(room.newDecoder());
          clients.at(-1).decode(room.whole());
        }
        const sight = JSON.parse(JSON.stringify(game.sight(state, viewer)));
        for (const client of clients)
          expect(JSON.parse(JSON.stringify(readSight(game, client.state[branchOf(viewer)].sight)))).toEqual(sight);
      }
    });

    test('random bytes from a bot never break the host', async () => {
      const players = randomPlayers(game, terms.seed);
      const seat = Number(terms.seed) % 2;
      players[seat] = babbler(game, seat, new Random(terms.seed));
      const { result, replay } = await runMatch({ game, terms, players, record: true });
      expect(result.seats[1 - seat].verdict).toBe('ok');
      expect(findDiscrepancy(game, readReplay(writeReplay(replay)))).toBeUndefined();
    });
  });
});
