import type { Point, Size } from './board.ts';

/** How many of one team's robots sense each square. */
export class Coverage {
  private readonly counts: Uint8Array;
  /** How far east and west a robot senses in each row, from its own row outwards. */
  private readonly reaches: number[] = [];

  constructor(
    private readonly size: Size,
    readonly rangeSquared: number,
  ) {
    this.counts = new Uint8Array(size.width * size.height);
    for (let row = 0; row * row <= rangeSquared; row++) {
      this.reaches.push(Math.floor(Math.sqrt(rangeSquared - row * row)));
    }
  }

  senses(square: number): boolean {
    return this.counts[square] > 0;
  }

  add(robot: Point): void {
    this.change(robot, 1);
  }

  remove(robot: Point): void {
    this.change(robot, -1);
  }

  clone(): Coverage {
    const copy = new Coverage(this.size, this.rangeSquared);
    copy.counts.set(this.counts);
    return copy;
  }

  private change({ x, y }: Point, by: number): void {
    const { counts, reaches } = this;
    const { width, height } = this.size;
    const lastRow = Math.min(height, y + reaches.length) - 1;
    for (let row = Math.max(0, y - reaches.length + 1); row <= lastRow; row++) {
      const reach = reaches[Math.abs(row - y)];
      const last = row * width + Math.min(width - 1, x + reach);
      for (let square = row * width + Math.max(0, x - reach); square <= last; square++) counts[square] += by;
    }
  }
}
