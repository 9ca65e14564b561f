import type { Art } from '../../viewer/art.ts';
import { type Context, fill, type Shape, stroke } from '../../viewer/brush.ts';

/** Makes a game's drawings, with keys that no other game's have. */
export function drawingsOf(game: string): (key: string, width: number, height: number, paint: Art['paint']) => Art {
  return (key, width, height, paint) => ({ key: `${game} ${key}`, width, height, paint });
}

/** Makes a game's way of filling shapes as one, inside a dark outline. */
export function outlinedIn(ink: string, width: number): (context: Context, colour: string, ...shapes: Shape[]) => void {
  return (context, colour, ...shapes) => {
    stroke(context, ink, width, ...shapes);
    fill(context, colour, ...shapes);
  };
}
