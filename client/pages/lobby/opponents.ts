import type { GameSummary } from '../../../shared/api/matches.ts';
import { levelBot, TOP_LEVEL } from '../../../shared/game/levels.ts';
import { seatNumbers } from '../../../shared/game/seats.ts';

/** An operator's own game has them only if its rules list the legal moves. */
export function hasLevels({ bots }: GameSummary): boolean {
  return bots.includes(levelBot(1));
}

export function opponentAt(game: GameSummary, level: number): string {
  return hasLevels(game) ? levelBot(level) : 'builtin:strong';
}

/** A different bot for each seat, as far as the game has them: neighbouring levels near the top, so that it is close. */
export function exhibitors(game: GameSummary, count: number): string[] {
  const others = game.bots.filter((bot) => /^builtin:(?!idle$)/.test(bot)).reverse();
  const best = Math.max(count, TOP_LEVEL - Math.floor(3 * Math.random()));
  const first = Math.floor(count * Math.random());
  return seatNumbers(count)
    .map((seat) => (first + seat) % count)
    .map((rank) => (hasLevels(game) ? levelBot(best - rank) : others[rank % others.length]));
}
