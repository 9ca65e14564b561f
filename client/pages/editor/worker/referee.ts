import { InputError } from '../../../../shared/base/errors.ts';
import { quote } from '../../../../shared/base/text.ts';
import type { Brain, Decoder, Encoder, Game, Sight } from '../../../../shared/game/contract.ts';
import { seatNumbers } from '../../../../shared/game/seats.ts';
import { createBrain, seatCount, startGame } from '../../../../shared/game/setup.ts';
import { bytesOf } from './bytes.ts';
import type { Report, SourceLine, Trial } from './messages.ts';

const MOST_LINES_A_TURN = 200;
const MOST_LINES = 50_000;
const LONGEST_LINE = 1000;

/**
 * Plays a match whenever the bot asks for input. It shares the bot's thread because a kit may read its input by a
 * blocking call, and a page on plain HTTP has no shared memory on which a worker could block.
 */
export class Referee {
  isOver = false;
  /** Called whenever a reply is complete. */
  onReply: (() => void) | undefined;
  private readonly state: unknown;
  private readonly brains: readonly (Brain | undefined)[];
  private readonly encoder: Encoder<Sight>;
  private readonly decoder: Decoder<unknown>;
  private readonly replies: unknown[] = [];
  private readonly lines = { turn: 0, match: 0 };
  private moves: (string | null)[] = [];
  private askedAt: number | undefined;
  private slowestMs = 0;

  constructor(
    private readonly game: Game,
    private readonly trial: Trial,
    private readonly report: (report: Report) => void,
  ) {
    const { terms, seat, rival } = trial;
    this.state = startGame(game, terms);
    this.brains = seatNumbers(seatCount(game, terms.seats)).map((other) =>
      other === seat ? undefined : createBrain(game, rival, other, terms.seed),
    );
    this.encoder = game.wire.encoder(seat);
    this.decoder = game.wire.decoder(seat, (line) => this.log(line));
  }

  get isOwedReply(): boolean {
    return this.askedAt !== undefined && this.replies.length === 0;
  }

  /** Plays on to the bot's next move, and gives what it is sent for that. At the end, it gives the farewell. */
  nextInput(): Uint8Array {
    const { game, state } = this;
    const { seat } = this.trial;
    if (this.isOwedReply) throw new Error('The bot read on before it had answered this turn');
    if (this.askedAt !== undefined) {
      this.slowestMs = Math.max(this.slowestMs, performance.now() - this.askedAt);
      this.step(this.replies.shift());
    }
    this.askedAt = undefined;
    while (game.toMove(state).length > 0 && !game.toMove(state).includes(seat)) this.step(null);
    if (game.toMove(state).length === 0) {
      this.isOver = true;
      this.report({ kind: 'over', outcome: game.outcome(state) });
      return bytesOf(game.wire.farewell ?? '');
    }
    const input = bytesOf(this.encoder.encode(game.sight(state, seat)));
    this.askedAt = performance.now();
    return input;
  }

  output(data: string | Uint8Array): void {
    this.replies.push(...this.decoder.decode(bytesOf(data)));
    const { stray } = this.decoder;
    if (stray !== undefined)
      throw new InputError(`${quote(stray)} is no move: console.log sends moves, so write notes with console.error`);
    if (this.replies.length > 0) this.onReply?.();
  }

  /** `find` is slow, so it is called only for a line that is shown. */
  log(text: string, find?: () => SourceLine | undefined): void {
    const { lines } = this;
    if (lines.turn > MOST_LINES_A_TURN || lines.match > MOST_LINES) return;
    const isLast = ++lines.turn > MOST_LINES_A_TURN || ++lines.match > MOST_LINES;
    this.report({
      kind: 'printed',
      turn: this.game.turn(this.state),
      text: isLast ? 'Too many lines: the rest are left out.' : text.slice(0, LONGEST_LINE),
      at: text.startsWith('@') ? undefined : find?.(),
    });
  }

  private step(reply: unknown): void {
    const { game, state } = this;
    const [seats, turn] = [game.toMove(state), game.turn(state)];
    const moves = this.brains.map((brain, seat) => {
      if (!seats.includes(seat)) return null;
      return brain ? brain.move(game.sight(state, seat)) : reply;
    });
    this.moves.push(...seats.map((seat) => (moves[seat] === null ? null : game.notation.write(moves[seat]))));
    game.step(state, moves);
    if (game.turn(state) === turn && game.toMove(state).length > 0) return;
    this.report({ kind: 'turn', moves: this.moves, ms: this.slowestMs });
    [this.moves, this.slowestMs, this.lines.turn] = [[], 0, 0];
  }
}
