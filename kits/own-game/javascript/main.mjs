// A bot to build on. Standard output carries its moves, so print anything else with console.error.
import { play } from './protocol.mjs';

// GAME_TITLE. A sight looks like this:
// SAMPLE_SIGHT
// ABOUT_MOVES
function choose({ sight, seat, turn }) {
  // FIRST_TASK
  return OPENING_MOVE;
}

play(choose);
