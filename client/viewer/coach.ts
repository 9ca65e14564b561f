import type { Brain, Parts } from '../../shared/game/contract.ts';
import type { Mark } from './marks.ts';

export interface Advice {
  /** What a strong bot would do, as a phrase that follows "would". */
  readonly words: string;
  readonly marks: readonly Mark[];
}

/** Explains a game to the person in a seat: the default export of `client/games/<game>/coach.ts`. */
export interface Coach<P extends Parts = Parts, Seats = number> {
  /** With this, one bot gives all the hints, and is first shown up to so many sights that it missed. Without it, each has a new bot. */
  readonly recall?: number;
  advise(brain: Brain<P>, sight: P['sight'], seat: Seats): Advice;
  /** The seat's orders that failed in the latest turn, each with its reason, unless the scene draws them itself. */
  refusals?(sight: P['sight'], seat: Seats): Mark[];
}

export function inSeries(phrases: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(phrases);
}
