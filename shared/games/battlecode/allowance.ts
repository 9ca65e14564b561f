import { deflateSync } from 'fflate';
import { InputError } from '../../base/errors.ts';
import type { Call, Move } from './move.ts';
import { notation } from './notation.ts';

const MB = 2 ** 20;

/** In bytes, as written and once compressed. */
export interface ByteSize {
  readonly plain: number;
  readonly packed: number;
}

/**
 * A team's notes are dropped from the first size on, and the team is out at the second. Twice that leaves room
 * within a replay's limits for the rest of the game, and for two teams' moves packing worse together than apart.
 */
const LIMITS: Readonly<Record<'notes' | 'moves', ByteSize>> = {
  notes: { plain: 12 * MB, packed: 2 * MB },
  moves: { plain: 23 * MB, packed: 6.5 * MB },
};
/** Moves are weighed in batches of this many characters: short enough that the replay finds the same repeats. */
const BATCH_LENGTH = 8192;

const NOTICE: Call = { kind: 'observe', text: "This team's later notes are dropped, to keep the replay small." };
const utf8 = new TextEncoder();

/** One team's share of a replay. Notes are indicator strings and observations, on which no result depends. */
export class Allowance {
  private batch = '';
  private plain = 0;
  private packed = 0;
  private hasGivenNotice = false;

  constructor(private readonly limits = LIMITS) {}

  admit(move: Move): Move {
    const admitted = this.exceeds(this.limits.notes) ? this.withoutNotes(move) : move;
    this.weigh(admitted);
    if (!this.exceeds(this.limits.moves)) return admitted;
    const { plain, packed } = this.limits.moves;
    throw new InputError(
      `its calls have filled its share of the replay, ${plain / MB} MB or ${packed / MB} MB packed: make fewer`,
    );
  }

  private withoutNotes(move: Move): Move {
    const calls = move.calls.filter(({ kind }) => kind !== 'indicate' && kind !== 'observe');
    if (calls.length === move.calls.length) return move;
    if (!this.hasGivenNotice) calls.unshift(NOTICE);
    this.hasGivenNotice = true;
    return { ...move, calls };
  }

  private weigh(move: Move): void {
    this.batch += `${JSON.stringify(notation.write(move))},`;
    if (this.batch.length < BATCH_LENGTH) return;
    const bytes = utf8.encode(this.batch);
    this.plain += bytes.length;
    this.packed += deflateSync(bytes).length;
    this.batch = '';
  }

  private exceeds({ plain, packed }: ByteSize): boolean {
    return this.plain > plain || this.packed > packed;
  }
}
