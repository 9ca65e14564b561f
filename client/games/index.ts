import { type ComponentType, h } from 'preact';
import type { Game, Side } from '../../shared/game/contract.ts';
import { isOwnGame, type OwnGame } from '../../shared/game/rules.ts';
import type { Art } from '../viewer/art.ts';
import type { GameUi } from '../viewer/game-ui.ts';

const gameUis = import.meta.glob<GameUi>('./*/ui.ts', { import: 'default' });
const guides = import.meta.glob<ComponentType>('./*/Guide.tsx', { import: 'Guide' });
const covers = import.meta.glob<Art>('./*/cover.ts', { import: 'default' });

export interface LoadedGame {
  readonly game: Game;
  readonly ui: GameUi;
}

/**
 * Takes a game's id, or the key of one version. It brings in Phaser, so only pages that draw a game call it.
 * `reorder` hands out the usual colours in another order, in an operator's game that has none of its own.
 */
export async function loadGame(key: string, reorder?: (sides: readonly Side[]) => Side[]): Promise<LoadedGame> {
  const [game, shipped] = await Promise.all([loadRules(key), gameUis[`./${key}/ui.ts`]?.()]);
  if (!isOwnGame(game)) return { game, ui: shipped };
  const { ownUi } = await import('./own/own-ui.ts');
  const coloured = reorder && !game.rules.sides ? { ...game, sides: reorder(game.sides) } : game;
  // As with a shipped game, the pages treat its sights and its scene as opaque.
  return { game: coloured, ui: (await ownUi(coloured)) as unknown as GameUi };
}

/** The game's cover in the lobby, 16 by 9. */
export async function loadCover(key: string): Promise<Art> {
  const shipped = covers[`./${key}/cover.ts`];
  if (shipped) return shipped();
  const [{ ownCover }, game] = await Promise.all([import('./own/own-cover.ts'), loadOwnRules(key)]);
  return ownCover(game);
}

/** The game's rules and controls, in a few paragraphs. */
export async function loadGuide(key: string): Promise<{ Guide: ComponentType }> {
  const shipped = guides[`./${key}/Guide.tsx`];
  if (shipped) return { Guide: await shipped() };
  const [{ OwnGuide }, game] = await Promise.all([import('./own/OwnGuide.tsx'), loadOwnRules(key)]);
  return { Guide: () => h(OwnGuide, { game }) };
}

async function loadRules(key: string): Promise<Game> {
  return (await import('../base/games.ts')).fetchGame(key);
}

async function loadOwnRules(key: string): Promise<OwnGame> {
  const game = await loadRules(key);
  if (isOwnGame(game)) return game;
  throw new Error(`${game.title} has no folder in client/games`);
}
