import type { Sight } from '../../shared/game/contract.ts';
import type { Legend } from './GuideSheet.tsx';

/** What a broadcast needs to make a game plain to someone who has never seen it. */
export interface Presentation<S extends Sight = Sight> {
  /** How the game is won, in a sentence or two. */
  readonly goal: string;
  /** The few things that matter most. It may name the sides, and the teams' names are put in. */
  readonly legend: Legend;
  /** What the score bar's numbers count. */
  readonly scoreUnit: string;
  /** What "Red 3" is, so that the ticker can say "Ann's player". */
  readonly piece?: string;
  /** What best tells who is ahead, where that is not the score. It takes any viewer's sight. */
  readonly measure?: { readonly unit: string; of(sight: S): readonly number[] };
  /** The same position with the two seats exchanged, so that a team keeps its colour when it changes seats. */
  exchange?(sight: S): S;
}
