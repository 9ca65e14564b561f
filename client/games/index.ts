import type { ComponentType } from 'preact';
import type { Art } from '../viewer/art.ts';
import type { Show } from '../viewer/game-ui.ts';

const shows = import.meta.glob<Show>('./*/ui.ts', { import: 'default' });
const guides = import.meta.glob<ComponentType>('./*/Guide.tsx', { import: 'Guide' });
const covers = import.meta.glob<Art>('./*/cover.ts', { import: 'default' });

/** Brings in Phaser, so only pages that draw a game call it. */
export async function loadShow(game: string): Promise<Show> {
  return shows[`./${game}/ui.ts`]();
}

/** The game's picture in the lobby, 16 by 9. */
export async function loadCover(game: string): Promise<Art> {
  return covers[`./${game}/cover.ts`]();
}

/** The game's rules and controls, in a few paragraphs. */
export async function loadGuide(game: string): Promise<{ Guide: ComponentType }> {
  return { Guide: await guides[`./${game}/Guide.tsx`]() };
}
