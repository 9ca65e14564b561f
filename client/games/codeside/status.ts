import type { Sight } from '../../../shared/games/codeside/sight.ts';
import type { Unit } from '../../../shared/games/codeside/things.ts';
import { clamp } from '../../viewer/motion.ts';

export interface Ammunition {
  readonly reloading: boolean;
  /** How full the magazine is, or how far the reloading has come. */
  readonly share: number;
}

/** The rules fill a magazine when the reloading starts, so a full one with a running timer is being reloaded. */
export function ammunitionOf({ properties }: Sight, { weapon, magazine, fireTimer }: Readonly<Unit>): Ammunition {
  if (weapon === '') return { reloading: false, share: 0 };
  const { magazine_size, reload_time } = properties.weapon_params[weapon];
  const reloading = fireTimer > 0 && magazine === magazine_size;
  return { reloading, share: reloading ? clamp(1 - fireTimer / reload_time, 0, 1) : magazine / magazine_size };
}
