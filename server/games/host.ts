import type { BotSource } from '../bots/build/source.ts';
import type { Conditions, Entrant, Seating } from '../bots/entrant.ts';
import type { Player } from '../bots/player.ts';
import type { Launch } from '../bots/process/bot-process.ts';

/** For a game whose bots are not all plain programs on standard input and output. Undefined means "as usual". */
export interface GameHost {
  /** Builds a bot in the game's own way. It may throw a BuildFailure. */
  enter?(source: BotSource, conditions: Conditions): Promise<Entrant | undefined>;
  /** Makes the player for one match. */
  seat?(entrant: Entrant, seating: Seating): Player | undefined;
  readonly launch?: Launch;
}
