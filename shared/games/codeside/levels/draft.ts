import { EMPTY, type Level, type Tile } from '../level.ts';

/** A level being built. */
export class Draft {
  private readonly tiles: Tile[];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.tiles = Array.from({ length: width * height }, () => EMPTY);
  }

  /** Both ends included; what lies outside the level is left out. */
  fill(tile: Tile, left: number, bottom: number, right = left, top = bottom): void {
    for (let column = Math.max(left, 0); column <= Math.min(right, this.width - 1); column++) {
      for (let row = Math.max(bottom, 0); row <= Math.min(top, this.height - 1); row++) {
        this.tiles[column * this.height + row] = tile;
      }
    }
  }

  mirrorLeftHalf(): void {
    const { width, height, tiles } = this;
    for (let column = 0; column < width / 2; column++) {
      tiles.copyWithin((width - 1 - column) * height, column * height, (column + 1) * height);
    }
  }

  finish(): Level {
    return { width: this.width, height: this.height, tiles: this.tiles };
  }
}

/** The size of the generated levels. */
export const WIDTH = 40;
export const HEIGHT = 30;
