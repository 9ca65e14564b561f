import { FrameWriter } from '../../shared/broadcast/frames.ts';
import type { Game } from '../../shared/game/contract.ts';
import type { Viewer } from '../../shared/game/seats.ts';
import { Playback, type Script } from '../../shared/replay/playback.ts';

/** The turns since the last flush. */
export interface EncodedTurns {
  readonly opens: boolean;
  readonly frames: readonly Uint8Array[];
  readonly moves: Script['moves'];
}

/** Plays moves through the rules, and makes a frame of each turn. It is the only way from a game to its audience. */
export class GameEncoder {
  private readonly playback: Playback<Script>;
  private writer!: FrameWriter;
  private frames: Uint8Array[] = [];
  private opens = true;
  private movesFlushed: number;

  /** It starts after the first `skipped` moves. */
  constructor(
    private readonly game: Game,
    private readonly script: Script,
    skipped: number,
    public view: Viewer,
  ) {
    this.playback = Playback.open(game, script);
    while (!this.over && this.movesPlayed < skipped) this.playback.playTurn();
    this.movesFlushed = this.movesPlayed;
    this.startSegment(view);
  }

  get turn(): number {
    return this.playback.turn;
  }

  get over(): boolean {
    return this.playback.over;
  }

  private get movesPlayed(): number {
    return this.script.moves.length - this.playback.movesLeft;
  }

  startSegment(view: Viewer): void {
    this.view = view;
    this.writer = new FrameWriter(this.game, this.game.sight(this.playback.state, view));
    this.frames = [this.writer.whole()];
    this.opens = true;
  }

  /** Encodes up to so many turns, out of the first `availableMoves` moves. */
  advance(turns: number, availableMoves: number): void {
    for (let left = turns; left > 0 && !this.over && this.movesPlayed < availableMoves; left--) {
      this.playback.playTurn();
      this.frames.push(this.writer.next(this.game.sight(this.playback.state, this.view)));
    }
  }

  flush(): EncodedTurns {
    const { opens, frames, movesPlayed } = this;
    const moves = this.script.moves.slice(this.movesFlushed, movesPlayed);
    this.opens = false;
    this.frames = [];
    this.movesFlushed = movesPlayed;
    return { opens, frames, moves };
  }

  keyframe(): Uint8Array {
    return this.writer.whole();
  }
}
