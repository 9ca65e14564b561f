import type { Sight } from '../../shared/game/contract.ts';
import type { Options } from '../../shared/game/options.ts';

/** A game's first lesson, played from seat 0: the default export of `client/games/<game>/lesson.ts`. */
export interface Lesson<S extends Sight = Sight> {
  /** A map's text, or the seed from which the game generates one. */
  readonly map: string | bigint;
  readonly options?: Options;
  /** The built-in bot in the other seat. */
  readonly rival: string;
  readonly steps: readonly Step<S>[];
}

export interface Step<S extends Sight = Sight> {
  readonly title: string;
  readonly text: string;
  /** How it is done with a keyboard and a mouse, and with a finger. */
  readonly keys: string;
  readonly touch: string;
  /** In a game that does not wait for people, nothing moves until they give an order that matches. */
  readonly startsOn?: RegExp;
  /** Asked after each turn. `before` is the sight with which the step began. */
  done(now: S, before: S): boolean;
}
