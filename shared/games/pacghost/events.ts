import type { Place } from './board.ts';
import type { Hindrance } from './piece.ts';

/** Something that a piece did or suffered. `smash` comes once for each wall that its bomb removed. */
export interface Incident {
  readonly kind: 'positive' | 'negative' | 'power' | 'bomb' | 'smash' | 'freeze';
  readonly piece: number;
  readonly place: Place;
  readonly points: number;
}

/** An illegal step, which the rules replaced with a random one. */
export interface Alert {
  readonly piece: number;
  readonly cause: Hindrance | 'token';
}
