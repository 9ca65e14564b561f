import type { BattleSight } from '../../../../shared/games/tanks/sight.ts';
import type { Frame } from '../../../viewer/frame.ts';
import type { Memory } from '../memory.ts';

/** The share of a round after which whatever explodes in it has arrived. */
export const IMPACT = 0.55;

/** A frame, with how far things have got in it. */
export interface TanksFrame extends Frame<BattleSight, Memory> {
  /** The share of the round that moving takes. */
  readonly arrival: number;
  /** From 0 to 1: the part of their way that tanks and missiles have covered. */
  readonly travel: number;
  /** From 0 to 1: the age of this round's explosions. */
  readonly blast: number;
}
