import { describeValues } from '../../shared/game/options.ts';
import { allGames } from '../../shared/games/index.ts';
import { shippedMaps } from '../games/maps.ts';
import { kitLanguages } from '../kits/kits.ts';
import { say } from './terminal.ts';

/** The shipped games, or else those in a folder. */
export async function listGames(folder?: string): Promise<void> {
  const games = folder === undefined ? allGames : await (await import('../games/install.ts')).installGames(folder);
  const entries = games.map((game) => [
    `${game.id}: ${game.title}`,
    `  ${game.tagline}`,
    ...(game.seats ? [`  seats: ${[...new Set([game.seats.min, game.seats.max])].join(' to ')}`] : []),
    `  maps: ${shippedMaps(game)
      .map(({ name }) => name)
      .join(', ')}`,
    `  bots: ${Object.keys(game.bots)
      .map((name) => `builtin:${name}`)
      .join(', ')}`,
    `  kits: ${kitLanguages(game).join(', ')}`,
    ...Object.entries(game.options).map(
      ([name, spec]) => `  --set ${name}=${spec.default}  ${spec.about} (${describeValues(spec)})`,
    ),
  ]);
  say(entries.map((lines) => lines.join('\n')).join('\n\n'));
}
