import type { ComponentType } from 'preact';
import type { Art } from '../viewer/art.ts';
import type { GameUi } from '../viewer/game-ui.ts';

const gameUis = import.meta.glob<GameUi>('./*/ui.ts', { import: 'default' });
const guides = import.meta.glob<ComponentType>('./*/Guide.tsx', { import: 'Guide' });
const covers = import.meta.glob<Art>('./*/cover.ts', { import: 'default' });

/** Brings in Phaser, so only pages that draw a game call it. */
export async function loadGameUi(game: string): Promise<GameUi> {
  return gameUis[`./${game}/ui.ts`]();
}

/** The game's cover in the lobby, 16 by 9. */
export async function loadCover(game: string): Promise<Art> {
  return covers[`./${game}/cover.ts`]();
}

/** The game's rules and controls, in a few paragraphs. */
export async function loadGuide(game: string): Promise<{ Guide: ComponentType }> {
  return { Guide: await guides[`./${game}/Guide.tsx`]() };
}
