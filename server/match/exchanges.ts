import type { Exchange } from '../../shared/api/online.ts';
import { shorten } from '../../shared/base/text.ts';
import type { Game, Sight } from '../../shared/game/contract.ts';

const TURNS_KEPT = 20;
const BYTES_KEPT = 200;

interface Turn {
  readonly sight: Sight;
  /** The sight that followed, in which the rules explain any command that they cancelled. */
  next?: Sight;
  sent: Buffer;
  readonly problems: string[];
}

/** What a websocket bot sent in its latest turns, and what was wrong with it. It is put in words only when someone asks. */
export class Exchanges {
  private readonly turns: Turn[] = [];
  private binary = false;

  constructor(
    private readonly game: Game,
    private readonly seat: number,
  ) {}

  asked(sight: Sight): void {
    if (this.turns.at(-1)?.sight.turn === sight.turn) return;
    this.concluded(sight);
    if (this.turns.push({ sight, sent: Buffer.alloc(0), problems: [] }) > TURNS_KEPT) this.turns.shift();
  }

  get awaitsConclusion(): boolean {
    return this.turns.length > 0 && !this.turns[this.turns.length - 1].next;
  }

  concluded(next: Sight): void {
    if (this.awaitsConclusion) this.turns[this.turns.length - 1].next = next;
  }

  heard(bytes: Uint8Array, binary: boolean): void {
    this.binary = binary;
    const turn = this.turns.at(-1);
    if (turn && turn.sent.length <= BYTES_KEPT)
      turn.sent = Buffer.concat([turn.sent, bytes.subarray(0, BYTES_KEPT + 1)]);
  }

  refused(why: string): void {
    const problems = this.turns.at(-1)?.problems;
    if (problems && !problems.includes(why)) problems.push(why);
  }

  list(): Exchange[] {
    return this.turns.map(({ sight, next, sent, problems }) => {
      const alerts = (next ? this.game.narrate(next) : []).filter(
        ({ kind, seat }) => kind === 'alert' && seat === this.seat,
      );
      return {
        turn: sight.turn,
        sent: shorten(sent.toString(this.binary ? 'hex' : 'utf8').trimEnd(), BYTES_KEPT),
        problems: [...problems, ...alerts.map(({ text }) => text)],
      };
    });
  }
}
