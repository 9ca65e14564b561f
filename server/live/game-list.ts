import type { GameSummary } from '../../shared/api/matches.ts';
import { seatRange } from '../../shared/game/setup.ts';
import { listedGames } from '../../shared/games/index.ts';
import { shippedMaps } from '../games/maps.ts';
import type { BotCatalog } from './bot-catalog.ts';

/** Each game, with all that a match of it can be asked for with. */
export function listGames(catalog: BotCatalog): GameSummary[] {
  return listedGames().map((game) => {
    const { id, version, title, tagline, sides, options, tickMs, pilot } = game;
    const maps = shippedMaps(game).map(({ name }) => name);
    return {
      id,
      version,
      title,
      tagline,
      seats: seatRange(game),
      sides,
      options,
      tickMs,
      maps,
      bots: catalog.names(game),
      realTime: pilot !== undefined,
    };
  });
}
