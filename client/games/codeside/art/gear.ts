import { perSeat } from '../../../../shared/game/seats.ts';
import type { Weapon } from '../../../../shared/games/codeside/properties.ts';
import type { Item } from '../../../../shared/games/codeside/things.ts';
import { type Art, paintAt } from '../../../viewer/art.ts';
import { box, type Context, fill, oval, star, stroke } from '../../../viewer/brush.ts';
import {
  DANGER,
  DARK_STEEL,
  drawing,
  GOLD,
  HEALING,
  INK,
  inked,
  STEEL,
  shine,
  TEAM_COLOURS,
  WHITE,
} from './palette.ts';

export interface Gun {
  readonly name: string;
  /** Drawn round its holder's centre, pointing right. */
  readonly held: Art;
  readonly loot: Art;
  /** How far from the holder's centre the barrel ends. */
  readonly muzzle: number;
}

function gun(name: string, colour: string, stock: number, muzzle: number, paint: Art['paint']): Gun {
  const held = drawing(name, 2 * muzzle + 0.2, 0.8, paint);
  const scale = Math.min(1.15, 1.15 / (muzzle - stock));
  const loot = drawing(`${name} loot`, 1.6, 1.6, (context) => {
    shine(context, 0, 0, 0.8, colour);
    context.rotate(-0.3);
    paintAt(context, held, (-(stock + muzzle) / 2) * scale, 0, scale);
  });
  return { name, held, loot, muzzle };
}

function pistol(context: Context): void {
  inked(context, DARK_STEEL, 'M.3 0H.46L.42.27H.26Z');
  inked(context, WHITE, box(0.26, -0.11, 0.54, 0.18, 0.05));
  inked(context, '#58b7ff', box(0.74, -0.085, 0.13, 0.13, 0.03));
  fill(context, '#58b7ff', box(0.33, -0.05, 0.28, 0.06, 0.03));
}

function rifle(context: Context): void {
  inked(context, DARK_STEEL, 'M-.15-.07H.2V.07L-.15.17Z', 'M.52 0H.68L.73.3H.58Z', box(0.8, -0.045, 0.34, 0.08, 0.01));
  inked(context, DARK_STEEL, box(0.34, -0.2, 0.26, 0.08, 0.03));
  inked(context, '#c59bff', 'M.14-.11H.84L.93-.03V.09H.14Z', box(1.08, -0.07, 0.1, 0.13, 0.02));
  stroke(context, WHITE, 0.04, 'M.22-.04H.5');
  stroke(context, INK, 0.035, 'M.64-.04V.03M.72-.04V.03M.8-.04V.03');
}

function launcher(context: Context): void {
  inked(context, DARK_STEEL, box(0.28, 0.1, 0.14, 0.2, 0.03), box(0.42, -0.29, 0.2, 0.14, 0.03));
  inked(context, DANGER, box(-0.3, -0.15, 1.2, 0.29, 0.04));
  fill(context, '#ff9aa6', box(-0.2, -0.11, 1, 0.05, 0.02));
  fill(context, WHITE, box(0.58, -0.15, 0.1, 0.29, 0));
  inked(context, STEEL, 'M.82-.16 1.06-.22V.21L.82.15Z', 'M-.24-.15-.42-.2V.19L-.24.14Z');
}

export const GUNS: Readonly<Record<Weapon, Gun>> = {
  Pistol: gun('Pistol', '#58b7ff', 0.24, 0.88, pistol),
  AssaultRifle: gun('Rifle', '#c59bff', -0.15, 1.18, rifle),
  RocketLauncher: gun('Launcher', DANGER, -0.42, 1.06, launcher),
};

const HEALTH_PACK = drawing('health pack', 1.4, 1.4, (context) => {
  shine(context, 0, 0, 0.7, HEALING);
  inked(context, STEEL, box(-0.12, -0.31, 0.24, 0.12, 0.04));
  inked(context, WHITE, box(-0.31, -0.23, 0.62, 0.48, 0.09));
  fill(context, '#19b04b', box(-0.06, -0.16, 0.12, 0.34, 0.02), box(-0.17, -0.05, 0.34, 0.12, 0.02));
});

/** A spare mine is boxed, so that nobody takes it for a planted one. */
const MINE_CRATE = drawing('mine crate', 1.2, 1.2, (context) => {
  shine(context, 0, 0, 0.6, '#b9c4ff');
  inked(context, '#c9a06b', box(-0.27, -0.25, 0.54, 0.5, 0.06));
  fill(context, '#9a7145', box(-0.27, 0.17, 0.54, 0.08, 0.03));
  fill(context, INK, oval(0, -0.02, 0.14), star(0, -0.02, 0.22, 0.1, 8));
  fill(context, DANGER, oval(0, -0.02, 0.055));
});

export function lootArt(item: Item): Art {
  if (item === 'HealthPack') return HEALTH_PACK;
  return item === 'Mine' ? MINE_CRATE : GUNS[item].loot;
}

/** Half a tile across, standing on y = 0.25. */
export const MINES = perSeat((seat) =>
  drawing(`mine ${seat}`, 0.9, 0.7, (context) => {
    inked(context, STEEL, box(-0.07, -0.2, 0.14, 0.16, 0.05));
    inked(
      context,
      TEAM_COLOURS[seat].main,
      seat === 0 ? 'M-.28.16-.18-.08H.18L.28.16Z' : 'M-.27.16A.27.26 0 0 1 .27.16Z',
    );
    inked(context, DARK_STEEL, box(-0.35, 0.13, 0.7, 0.1, 0.03));
    fill(context, INK, oval(-0.11, 0.04, 0.03), oval(0, 0.04, 0.03), oval(0.11, 0.04, 0.03));
  }),
);

function lamp(colour: string): Art {
  return drawing(`lamp ${colour}`, 0.9, 0.9, (context) => {
    shine(context, 0, 0, 0.45, colour);
    fill(context, colour, oval(0, 0, 0.09));
    fill(context, WHITE, oval(0, 0, 0.04));
  });
}

export const ARMING_LAMP = lamp(GOLD);
export const ARMED_LAMP = lamp(DANGER);
