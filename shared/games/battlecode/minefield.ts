import { opponent, type Seat, type Viewer } from '../../game/seats.ts';
import type { Size } from './board.ts';
import { NEUTRAL, NO_MINE, type Owner } from './constants.ts';
import { HashOrder } from './hash-order.ts';

/** More than one bucket ever holds. */
const KEYS_PER_BUCKET = 256;

export type Mine = Owner | typeof NO_MINE;

/** The mines that one viewer knows of. See `mines` and `mineOrder` in a sight. */
export interface KnownMines {
  readonly mines: readonly Mine[];
  readonly order: readonly number[];
}

/** Every mine, and who knows of it. */
export class Minefield {
  private mines: Mine[];
  /** By square: whether the owner's opponent has stepped on it. */
  private found: Uint8Array;
  private order: HashOrder;
  private cache: Partial<Record<Viewer<Seat>, KnownMines>> = {};

  constructor(private readonly size: Size) {
    this.mines = Array<Mine>(size.width * size.height).fill(NO_MINE);
    this.found = new Uint8Array(this.mines.length);
    this.order = new HashOrder(size);
  }

  at(square: number): Mine {
    return this.mines[square];
  }

  isKnownTo(viewer: Viewer<Seat>, square: number): boolean {
    const mine = this.mines[square];
    if (mine === NO_MINE) return false;
    return mine === NEUTRAL || mine === viewer || viewer === 'all' || (viewer !== 'public' && this.found[square] === 1);
  }

  countOf(team: Seat): number {
    return this.mines.filter((mine) => mine === team).length;
  }

  /** Takes a square that has no mine. */
  lay(square: number, owner: Owner): void {
    this.mines[square] = owner;
    if (this.order.add(square)) this.cache = {};
    else this.invalidate(square);
  }

  /** Takes a square that has one. */
  remove(square: number): void {
    this.invalidate(square);
    this.mines[square] = NO_MINE;
    this.found[square] = 0;
    this.order.remove(square);
  }

  reveal(square: number, team: Seat): void {
    if (this.mines[square] !== opponent(team) || this.found[square] === 1) return;
    this.found[square] = 1;
    this.cache[team] = undefined;
  }

  /** The very same object for as long as nothing on it changes. */
  knownTo(viewer: Viewer<Seat>): KnownMines {
    this.cache[viewer] ??= this.listKnown(viewer);
    return this.cache[viewer];
  }

  digest(): string {
    let digest = '';
    this.order.forEach((square) => {
      digest += `${square}${'abn'[this.mines[square]]}${this.found[square] ? '!' : ''}`;
    });
    return digest;
  }

  clone(): Minefield {
    const copy = new Minefield(this.size);
    copy.mines = this.mines.slice();
    copy.found = this.found.slice();
    copy.order = this.order.clone();
    return copy;
  }

  private invalidate(square: number): void {
    const owner = this.mines[square];
    if (owner === NEUTRAL || this.found[square] === 1) this.cache = {};
    else this.cache = { ...this.cache, all: undefined, [owner]: undefined };
  }

  private listKnown(viewer: Viewer<Seat>): KnownMines {
    const isSeat = typeof viewer === 'number';
    const mines = Array<Mine>(this.mines.length).fill(NO_MINE);
    const order = Array<number>(isSeat ? mines.length : 0).fill(0);
    let key = 0;
    this.order.forEach((square, bucket) => {
      if (!this.isKnownTo(viewer, square)) return;
      mines[square] = this.mines[square];
      key = Math.max(key + 1, bucket * KEYS_PER_BUCKET);
      if (isSeat) order[square] = key;
    });
    return { mines, order };
  }
}
