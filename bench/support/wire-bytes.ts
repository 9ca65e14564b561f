// Ordinary games of `strong` against itself, one on each map. A long game settles down, and would flatter the figures.
import { shippedMaps } from '../../server/games/maps.ts';
import { FrameWriter } from '../../shared/broadcast/frames.ts';
import { writePacket } from '../../shared/broadcast/packet.ts';
import { perSeat } from '../../shared/game/seats.ts';
import { createBrain, startGame } from '../../shared/game/setup.ts';
import { findGame } from '../../shared/games/index.ts';

/** A websocket frame's heading and Colyseus's. */
const ENVELOPE_BYTES = 12;

const game = findGame('paintball');
const games = shippedMaps(game).map((map) => {
  const state = startGame(game, { map, seed: 1n });
  const brains = perSeat((seat) => createBrain(game, 'strong', seat, 1n));
  const sights = [game.sight(state, 'all')];
  while (game.toMove(state).length > 0) {
    game.step(
      state,
      perSeat((seat) => brains[seat].move(game.sight(state, seat))),
    );
    sights.push(game.sight(state, 'all'));
  }
  return sights;
});
const turns = games.flat().length;

/** The full view of a turn. */
export const jsonBytes = JSON.stringify(games).length / turns;

/** What a viewer is sent for a turn, the first snapshot included. */
export function wireBytes(turnsInPacket: number): number {
  let bytes = 0;
  for (const [first, ...rest] of games) {
    const writer = new FrameWriter(game, first);
    const frames = [writer.whole(), ...rest.map((sight) => writer.next(sight))];
    for (let at = 0; at < frames.length; at += turnsInPacket)
      bytes +=
        ENVELOPE_BYTES +
        writePacket({ seq: at, segment: 1, opens: at === 0, frames: frames.slice(at, at + turnsInPacket) }).length;
  }
  return bytes / turns;
}
