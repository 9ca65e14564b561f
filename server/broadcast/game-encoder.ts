import { FrameWriter } from '../../shared/broadcast/frames.ts';
import type { Trouble } from '../../shared/broadcast/overlay.ts';
import type { ChanceSample } from '../../shared/broadcast/packet.ts';
import { chancesOf } from '../../shared/game/chances.ts';
import type { Game } from '../../shared/game/contract.ts';
import type { Viewer } from '../../shared/game/seats.ts';
import { Playback, type Script } from '../../shared/replay/playback.ts';
import { type Exit, TroubleLog } from './troubles.ts';

/** A late viewer's graph starts from no more samples than this. */
const MOST_SAMPLES = 120;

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
  private readonly troubleLog: TroubleLog;
  private samples: ChanceSample[] = [];
  private turnsPerSample = 1;

  /** It starts after the first `skipped` moves. */
  constructor(
    private readonly game: Game,
    private readonly script: Script,
    skipped: number,
    public view: Viewer,
    exits: readonly Exit[] = [],
  ) {
    this.troubleLog = new TroubleLog(exits);
    this.playback = Playback.open(game, script);
    this.sampleChances();
    while (!this.over && this.movesPlayed < skipped) this.playTurn();
    this.movesFlushed = this.movesPlayed;
    this.startSegment(view);
  }

  get turn(): number {
    return this.playback.turn;
  }

  get over(): boolean {
    return this.playback.over;
  }

  /** Those of the turns that have been encoded. */
  get troubles(): Trouble[] | undefined {
    const { latest } = this.troubleLog;
    return latest.length > 0 ? latest : undefined;
  }

  /** How the chances have gone so far. They tell of the whole field, so an audience in the fog gets none. */
  get chances(): ChanceSample[] | undefined {
    return this.view === 'all' || this.game.hidesNothing ? [...this.samples] : undefined;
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
      this.playTurn();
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

  private playTurn(): void {
    const { game, playback, script, turn } = this;
    while (!this.over && this.turn === turn) {
      const first = this.movesPlayed;
      const movers = game.toMove(playback.state);
      for (const [at, seat] of movers.entries())
        this.troubleLog.note(seat, script.moves[first + at], first + at, turn + 1);
      playback.step();
    }
    this.sampleChances();
  }

  private sampleChances(): void {
    const { game, turn } = this;
    if (turn % this.turnsPerSample !== 0) return;
    const chances = chancesOf(game, game.sight(this.playback.state, 'all'));
    this.samples.push([turn, ...chances.map((chance) => Math.round(100 * chance))]);
    if (this.samples.length <= MOST_SAMPLES) return;
    this.turnsPerSample *= 2;
    this.samples = this.samples.filter(([sampled]) => sampled % this.turnsPerSample === 0);
  }
}
