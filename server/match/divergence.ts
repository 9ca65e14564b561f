import type { Game } from '../../shared/game/contract.ts';
import type { Replay } from '../../shared/replay/file.ts';
import { Playback } from '../../shared/replay/playback.ts';
import type { Fault, Player } from '../bots/player.ts';
import { STALL_MS } from './loop.ts';
import { SeatClock } from './seat-clock.ts';

export interface Divergence {
  readonly turn: number;
  /** Null when the seat had no move in the replay either. */
  readonly recorded: string | null;
  /** Null when the player failed instead. */
  readonly answered: string | null;
  readonly fault?: Fault;
}

/**
 * Shows a player what one seat of a replay saw, until it answers differently. The recorded moves are
 * the ones played, and a move that the seat missed is not compared.
 */
export async function findDivergence(
  game: Game,
  replay: Replay,
  seat: number,
  player: Player,
  onStall: (turn: number) => void,
): Promise<{ compared: number; divergence?: Divergence }> {
  let waiter = { resolve: (): void => {}, reject: (_error: unknown): void => {} };
  const seatClock = new SeatClock(player, 'discard', {
    settled: () => waiter.resolve(),
    abort: (error) => waiter.reject(error),
    faulted: () => {},
  });
  const playback = Playback.open(game, replay);
  const unsent = new Set(replay.unsent?.[seat]);
  let compared = 0;
  try {
    await player.start(seatClock);
    for (let asked = 0; !playback.over; ) {
      const { turn, state } = playback;
      const sight = game.toMove(state).includes(seat) && !unsent.has(asked++) ? game.sight(state, seat) : undefined;
      const move = playback.step()[seat];
      if (!sight) continue;
      if (!seatClock.fault) {
        const stall = setTimeout(onStall, STALL_MS, turn);
        await new Promise<void>((resolve, reject) => {
          waiter = { resolve, reject };
          seatClock.ask(sight);
        }).finally(() => clearTimeout(stall));
      }
      const answer = seatClock.take();
      if (move === null && !seatClock.fault) continue;
      compared++;
      const [recorded, answered] = [move, answer].map((one) => (one === null ? null : game.notation.write(one)));
      if (seatClock.fault || answered !== recorded)
        return { compared, divergence: { turn, recorded, answered, fault: seatClock.fault } };
    }
    return { compared };
  } finally {
    await seatClock.close(true);
  }
}
