import { endsMatch, type Resignation } from '../../shared/replay/resignation.ts';

/** The seats that have given up a match. Its host adds to them, and the match loop acts on them. */
export class Resignations {
  readonly list: Resignation[] = [];
  /** Set by the match loop. */
  onAdd: (seat: number) => void = () => {};
  private closed = false;

  constructor(private readonly seats: number) {}

  /** Whether they leave nobody to play against. */
  get endMatch(): boolean {
    return endsMatch(this.list.length, this.seats);
  }

  has(seat: number): boolean {
    return this.list.some((known) => known.seat === seat);
  }

  /** Says whether it counts: it does not once the match is decided. */
  add(resignation: Resignation): boolean {
    if (this.closed || this.endMatch || this.has(resignation.seat)) return false;
    this.list.push(resignation);
    this.onAdd(resignation.seat);
    return true;
  }

  /** Before the first turn. Unlike `add`, it lets every seat give up. */
  addAtStart(seats: readonly number[]): void {
    this.list.push(...seats.map((seat) => ({ seat, turn: 0 })));
  }

  close(): void {
    this.closed = true;
  }
}
