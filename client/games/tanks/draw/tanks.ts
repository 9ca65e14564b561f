import type { Seat } from '../../../../shared/game/seats.ts';
import { inFlames, type Tank } from '../../../../shared/games/tanks/battle.ts';
import { ahead, type Direction, NONE, onBoard, samePoint } from '../../../../shared/games/tanks/board.ts';
import type { Point } from '../../../viewer/art.ts';
import { easeInOut, phase } from '../../../viewer/motion.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { centreOf, shifted } from '../../common/geometry.ts';
import { DUST, FLASH } from '../art/ordnance.ts';
import { haloArt, hullArt, TANK_SHADOW, TREAD_FRAMES, turretArt } from '../art/tank.ts';
import { ANGLES, swung } from '../geometry.ts';
import type { TanksFrame } from './frame.ts';

/** The share of its way at which a tank has turned, and fires. */
export const LAUNCH = 0.45;
/** How far a tank gets towards a wall, and how far short of its square it stops in a collision. */
const BUMP = 0.25;

/** A place where a tank shows. One that is crossing an edge shows in two. */
interface Appearance {
  readonly at: Point;
  readonly alpha: number;
}

export function appearancesOf({ from, to, travel }: TanksFrame, seat: Seat): Appearance[] {
  const [before, tank] = [from.sight.tanks[seat], to.sight.tanks[seat]];
  const moved = !samePoint(before, tank);
  const stop = tank.wall ? BUMP : tank.tank && !tank.missile ? -BUMP : 0;
  const way = (stop + Number(moved)) * travel - Number(moved);
  const at = centreOf(ahead(tank, tank.move, way));
  if (!moved || onBoard(to.sight, ahead(before, tank.move))) return [{ at, alpha: 1 }];
  return [
    { at, alpha: phase(travel, 0.3, 0.55) },
    { at: centreOf(ahead(before, tank.move, travel)), alpha: 1 - phase(travel, 0.45, 0.7) },
  ];
}

function aimOf(tank: Readonly<Tank>): Direction {
  return tank.tower === NONE ? tank.move : tank.tower;
}

export function drawHalo(painter: Painter, frame: TanksFrame, seat: Seat): void {
  const life = inFlames(frame.to.sight.tanks[seat]) ? 1 - frame.blast : 1;
  for (const { at, alpha } of appearancesOf(frame, seat)) painter.stamp(haloArt(seat), at, { alpha: alpha * life });
}

export function drawTank(painter: Painter, frame: TanksFrame, seat: Seat): void {
  const { from, to, travel, blast } = frame;
  const [before, tank] = [from.sight.tanks[seat], to.sight.tanks[seat]];
  const turned = easeInOut(phase(travel, 0, LAUNCH));
  const heading = swung(ANGLES[before.move], ANGLES[tank.move], turned);
  const aim = swung(ANGLES[aimOf(before)], ANGLES[aimOf(tank)], turned);
  const wrecked = inFlames(tank) && blast > 0.2;
  const thrown = wrecked ? phase(blast, 0.2, 0.8) : 0;
  const kick = tank.fired && travel > LAUNCH ? 1 - phase(travel, LAUNCH, 0.9) : 0;
  const tread = Math.floor(travel * 4 * TREAD_FRAMES) % TREAD_FRAMES;

  for (const { at, alpha } of appearancesOf(frame, seat)) {
    for (const side of [-0.55, 0.55]) {
      const dust = Math.sin(travel * Math.PI);
      painter.stamp(DUST, shifted(at, heading + side, -0.5 - travel / 4), {
        scale: 0.3 + travel / 3,
        alpha: alpha * dust,
      });
    }
    painter.stamp(TANK_SHADOW, { x: at.x + 0.06, y: at.y + 0.08 }, { rotation: heading, alpha });
    painter.stamp(hullArt(seat, tread, wrecked), at, { rotation: heading + thrown / 5, alpha });
    const turret = shifted(shifted(at, aim, -0.09 * kick), heading + 2, 0.6 * thrown);
    const hop = 1 + Math.sin(thrown * Math.PI) * 0.7;
    painter.stamp(turretArt(seat, wrecked), turret, { rotation: aim + 4 * thrown, scale: hop, alpha });
    if (kick > 0) painter.stamp(FLASH, shifted(at, aim, 0.7), { scale: 0.5, alpha: alpha * kick });
  }
}
