import type { Placement } from '../../../../shared/game/view.ts';
import type { Point } from '../../../viewer/art.ts';
import { mix } from '../../../viewer/motion.ts';

/** Where a shape is, and how it is turned, scaled and faded. `rotation` is in radians, clockwise. */
export type Pose = Required<Placement>;

export function poseOf({ x = 0, y = 0, rotation = 0, scale = 1, opacity = 1 }: Placement): Pose {
  return { x, y, rotation: (rotation * Math.PI) / 180, scale, opacity };
}

/** Where a point of a shape with this pose lies. */
export function outward({ x, y, rotation, scale }: Pose, point: Point): Point {
  const [cos, sin] = [scale * Math.cos(rotation), scale * Math.sin(rotation)];
  return { x: x + cos * point.x - sin * point.y, y: y + sin * point.x + cos * point.y };
}

/** The reverse of `outward`. */
export function inward(pose: Pose, point: Point): Point {
  const back = { x: 0, y: 0, rotation: -pose.rotation, scale: 1 / pose.scale, opacity: 1 };
  return outward(back, { x: point.x - pose.x, y: point.y - pose.y });
}

export function within(parent: Pose, child: Pose): Pose {
  return {
    ...outward(parent, child),
    rotation: parent.rotation + child.rotation,
    scale: parent.scale * child.scale,
    opacity: parent.opacity * child.opacity,
  };
}

/** It turns the shorter way round. */
export function poseBetween(from: Pose, to: Pose, share: number): Pose {
  const turn = to.rotation - from.rotation;
  return {
    x: mix(from.x, to.x, share),
    y: mix(from.y, to.y, share),
    rotation: to.rotation - (1 - share) * Math.atan2(Math.sin(turn), Math.cos(turn)),
    scale: mix(from.scale, to.scale, share),
    opacity: mix(from.opacity, to.opacity, share),
  };
}
