import { levelBot, levelOf, TOP_LEVEL } from '../../shared/game/levels.ts';
import type { MatchResult } from '../../shared/replay/result.ts';

const itemOf = (game: string): string => `beaten ${game}`;

/** The highest level of a game that the person at this browser has beaten, or 0. */
export function beatenLevel(game: string): number {
  try {
    return levelOf(localStorage.getItem(itemOf(game)) ?? '') ?? 0;
  } catch {
    // A browser may refuse its storage to a site.
    return 0;
  }
}

/** The level to offer: the first for a newcomer, and then the one above the highest beaten. */
export function nextLevel(game: string): number {
  return Math.min(TOP_LEVEL, beatenLevel(game) + 1);
}

/**
 * Remembers a win of `seat` over rivals who were all levels; the weakest of them counts. Gives the level above that one,
 * if the seat won and there is one. It may be called again for the same match.
 */
export function recordResult(game: string, { winner, seats }: MatchResult, seat: number): number | undefined {
  const rivals = seats.filter((_, at) => at !== seat);
  if (winner !== seat || rivals.length === 0) return undefined;
  const level = Math.min(...rivals.map(({ name }) => levelOf(name) ?? 0));
  if (level === 0) return undefined;
  try {
    if (level > beatenLevel(game)) localStorage.setItem(itemOf(game), levelBot(level));
  } catch {
    // The next level is still offered, though it will not be remembered.
  }
  return level < TOP_LEVEL ? level + 1 : undefined;
}
