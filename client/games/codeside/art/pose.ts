import type { Seat } from '../../../../shared/game/seats.ts';
import type { Weapon } from '../../../../shared/games/codeside/properties.ts';
import type { Art, Point } from '../../../viewer/art.ts';
import type { StampStyle } from '../../../viewer/painter.ts';
import { FLASH } from './fire.ts';
import { GUNS } from './gear.ts';
import { HIP, NECK, ROBOTS } from './robot.ts';

export interface Pose {
  readonly seat: Seat;
  readonly centre: Point;
  readonly scale: number;
  /** Clockwise from the right, in radians. The robot faces the way it aims. */
  readonly aim: number;
  readonly weapon: Weapon | '';
  /** How far each leg swings forward, in radians. */
  readonly legs: readonly [far: number, near: number];
  /** From 1 at the moment of a shot down to 0. */
  readonly kick: number;
  readonly wincing: boolean;
}

export type Stamp = (art: Art, at: Point, style: StampStyle) => void;

/** Puts a robot together from its parts, back to front. */
export function assemble(stamp: Stamp, { seat, centre, scale, aim, weapon, legs, kick, wincing }: Pose): void {
  const robot = ROBOTS[seat];
  const facing = Math.cos(aim) < 0 ? -1 : 1;
  const pitch = Math.asin(Math.sin(aim));
  const put = (art: Art, forward: number, down: number, turn = 0, size = 1): void => {
    const at = { x: centre.x + forward * facing * scale, y: centre.y + down * scale };
    stamp(art, at, { scale: scale * size, scaleX: facing, rotation: turn * facing });
  };
  const putAlongAim = (art: Art, reach: number, size = 1): void =>
    put(art, reach * Math.cos(pitch), reach * Math.sin(pitch), pitch, size);

  put(robot.leg, 0.13, HIP, -legs[0]);
  put(robot.leg, -0.15, HIP, -legs[1]);
  put(robot.torso, 0, 0);
  put(wincing ? robot.wincing : robot.head, -0.05 * kick, NECK, pitch * 0.3 - (wincing ? 0.25 : 0));
  if (weapon === '') {
    put(robot.arm, 0, 0.02, 0.7 + legs[1]);
    return;
  }
  putAlongAim(GUNS[weapon].held, -0.16 * kick);
  putAlongAim(robot.arm, -0.1 * kick);
  if (kick > 0.4) putAlongAim(FLASH, GUNS[weapon].muzzle + 0.15, kick);
}
