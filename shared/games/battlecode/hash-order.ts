import type { Size } from './board.ts';

const END = -1;
const FIRST_CAPACITY = 16;
const LOAD_FACTOR = 0.75;

/**
 * A set of squares that lists them as a Java 6 `HashMap` of `MapLocation`s would. Players take the first
 * or the nearest of what they sense, so their games depend on this order.
 */
export class HashOrder {
  private heads = new Int32Array(FIRST_CAPACITY).fill(END);
  private readonly next: Int32Array;
  private count = 0;

  constructor(private readonly size: Size) {
    this.next = new Int32Array(size.width * size.height);
  }

  /** Takes a square that is not in the set, and tells whether that rearranged the others. */
  add(square: number): boolean {
    this.link(square);
    if (++this.count <= LOAD_FACTOR * this.heads.length) return false;
    const squares = this.squares();
    this.heads = new Int32Array(2 * this.heads.length).fill(END);
    for (const moved of squares) this.link(moved);
    return true;
  }

  /** Takes a square that is in the set. */
  remove(square: number): void {
    const { heads, next } = this;
    const bucket = this.bucketOf(square);
    this.count--;
    if (heads[bucket] === square) {
      heads[bucket] = next[square];
      return;
    }
    let before = heads[bucket];
    while (next[before] !== square) before = next[before];
    next[before] = next[square];
  }

  forEach(visit: (square: number, bucket: number) => void): void {
    const { heads, next } = this;
    for (let bucket = 0; bucket < heads.length; bucket++) {
      for (let square = heads[bucket]; square !== END; square = next[square]) visit(square, bucket);
    }
  }

  squares(): number[] {
    const squares: number[] = [];
    this.forEach((square) => {
      squares.push(square);
    });
    return squares;
  }

  clone(): HashOrder {
    const copy = new HashOrder(this.size);
    copy.heads = this.heads.slice();
    copy.next.set(this.next);
    copy.count = this.count;
    return copy;
  }

  private link(square: number): void {
    const bucket = this.bucketOf(square);
    this.next[square] = this.heads[bucket];
    this.heads[bucket] = square;
  }

  private bucketOf(square: number): number {
    const { width } = this.size;
    let hash = 13 * (square % width) + 23 * Math.floor(square / width);
    hash ^= (hash >>> 20) ^ (hash >>> 12);
    hash ^= (hash >>> 7) ^ (hash >>> 4);
    return hash & (this.heads.length - 1);
  }
}
