import { describeValues } from '../../shared/game/options.ts';
import { allGames } from '../../shared/games/index.ts';
import { shippedMaps } from '../games/maps.ts';
import { kitLanguages } from './new.ts';
import { say } from './terminal.ts';

export function listGames(): void {
  const entries = allGames.map((game) => [
    `${game.id}: ${game.title}`,
    `  ${game.tagline}`,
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
