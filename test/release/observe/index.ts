import { observeCommands } from './commands.ts';
import { observeContests } from './contests.ts';
import { observeLibrary } from './library.ts';
import { observeMatches } from './matches.ts';

/** Each uses a part of a built product, and gives the facts that it saw. */
export const PARTS = {
  commands: observeCommands,
  matches: observeMatches,
  contests: observeContests,
  library: observeLibrary,
};
