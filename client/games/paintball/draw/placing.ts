import type { Point } from '../../../../shared/games/paintball/board.ts';
import { phase } from '../../../viewer/motion.ts';
import type { Painter, StampStyle } from '../../../viewer/painter.ts';
import type { Sprite } from '../art/sprite.ts';
import { inScene } from '../geometry.ts';

/** The share of a turn in which children walk and balls fly. The rest lets the last of them land. */
const ACTION = 0.8;

/** How far through the round, from 0 to 1, a frame's progress is. */
export function roundTime(progress: number): number {
  return phase(progress, 0, ACTION);
}

/** How far an effect has come that starts at a time in the round and lasts so much of a turn. */
export function since(progress: number, time: number, length: number): number {
  return phase(progress, time * ACTION, Math.min(1, time * ACTION + length));
}

export interface Standing extends StampStyle {
  /** Above the ground, in scene units. */
  readonly lift?: number;
}

/** Stands a sprite on a point of the field. */
export function stand(painter: Painter, sprite: Sprite, at: Point, style: Standing = {}): void {
  const { lift = 0, scale = 1 } = style;
  painter.stamp(sprite, inScene(at, lift + sprite.foot * scale), style);
}
