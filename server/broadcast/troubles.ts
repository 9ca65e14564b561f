import type { Trouble } from '../../shared/broadcast/overlay.ts';
import type { Game } from '../../shared/game/contract.ts';
import type { Replay } from '../../shared/replay/file.ts';
import { Playback } from '../../shared/replay/playback.ts';
import type { Verdict } from '../../shared/replay/result.ts';

/** What put a seat out of a game, and how many moves had been made by then. */
export interface Exit {
  readonly seat: number;
  readonly verdict: Verdict;
  readonly afterMoves: number;
}

/** Follows the moves that an audience has been shown, and notes who fails to move and why. */
export class TroubleLog {
  private readonly troubles = new Map<number, Trouble>();
  private readonly silent = new Set<number>();

  /** `exits` may still be growing. Each stays secret until the move that it cost. */
  constructor(private readonly exits: readonly Exit[]) {}

  /** Each seat's latest. */
  get latest(): Trouble[] {
    return [...this.troubles.values()];
  }

  /** `number` counts the game's moves from 0, and `turn` is the one that the move belongs to, from 1. */
  note(seat: number, move: string | null, number: number, turn: number): void {
    if (move !== null) return void this.silent.delete(seat);
    const cause = this.exits.find((exit) => exit.seat === seat && exit.afterMoves <= number)?.verdict ?? 'late';
    if (!this.silent.has(seat) || this.troubles.get(seat)?.cause !== cause)
      this.troubles.set(seat, { seat, turn, cause });
    this.silent.add(seat);
  }
}

/** A replay does not say when a seat went out. It was after its last move, and after all its missed deadlines. */
export function exitsOf(game: Game, replay: Replay): Exit[] {
  const { seats } = replay.result;
  if (seats.every(({ verdict }) => verdict === 'ok')) return [];
  const afterMoves = seats.map(() => 0);
  const deadlinesLeft = seats.map(({ skipped }) => skipped);
  let number = 0;
  for (const playback = Playback.open(game, replay); !playback.over; playback.step()) {
    for (const seat of game.toMove(playback.state)) {
      if (replay.moves[number++] !== null || deadlinesLeft[seat]-- > 0) afterMoves[seat] = number;
    }
  }
  return seats.flatMap(({ verdict }, seat) =>
    verdict === 'ok' ? [] : [{ seat, verdict, afterMoves: afterMoves[seat] }],
  );
}
