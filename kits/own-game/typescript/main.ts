// A bot to build on. Standard output carries its moves, so print anything else with console.error.
import { play, type Turn } from './protocol.ts';

/** This type was worked out from sample games, so check it against the rules. */
type Sight = SIGHT_TYPE;

// GAME_TITLE. A sight looks like this:
// SAMPLE_SIGHT
// ABOUT_MOVES
function choose({ sight, seat, turn }: Turn<Sight>): unknown {
  // FIRST_TASK
  return OPENING_MOVE;
}

play(choose);
