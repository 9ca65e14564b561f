import type { Direction } from '../../../shared/games/tanks/board.ts';
import type { Point } from '../../viewer/art.ts';
import { towards } from './geometry.ts';
import type { TanksScene } from './scene.ts';

/** In squares. */
const SHORTEST_SWIPE = 0.8;

/** Reports each swipe across the field as soon as it is long enough. Gives the function that stops it. */
export function followSwipes(scene: TanksScene, onSwipe: (direction: Direction) => void): () => void {
  let start: Point | undefined;
  scene.dragPans = false;
  const stop = scene.onPointer((pointer) => {
    if (pointer.kind !== 'move') start = pointer.kind === 'down' && pointer.source.isPrimary ? pointer : undefined;
    else if (start && Math.hypot(pointer.x - start.x, pointer.y - start.y) >= SHORTEST_SWIPE) {
      onSwipe(towards(start, pointer));
      start = undefined;
    }
  });
  return () => {
    scene.dragPans = true;
    stop();
  };
}
