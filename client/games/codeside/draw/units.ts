import { NEVER, type Unit } from '../../../../shared/games/codeside/things.ts';
import { penColour } from '../../../viewer/colour.ts';
import { clamp } from '../../../viewer/motion.ts';
import { POINTER } from '../art/fire.ts';
import { DANGER, GOLD, INK, TEAM_COLOURS, WHITE } from '../art/palette.ts';
import { assemble, type Pose } from '../art/pose.ts';
import { ammunitionOf } from '../status.ts';
import type { ArenaFrame } from './frame.ts';

/** The height that the robots are drawn for. */
const ROBOT_HEIGHT = 1.8;
const KICK_TICKS = 6;
const WINCE_TICKS = 9;
/** In tiles. */
const CONE_LENGTH = 5;
const CONE_BANDS = 4;
const BAR_WIDTH = 1.3;
/** The share of full health below which the bar turns red. */
const LOW_HEALTH = 0.3;

export function drawUnits(frame: ArenaFrame): void {
  const { painter, units } = frame;
  drawCones(frame);
  for (const unit of units) assemble((art, at, style) => painter.stamp(art, at, style), poseOf(frame, unit));
}

function poseOf({ sight, memory, time, place }: ArenaFrame, unit: Readonly<Unit>): Pose {
  const { seat, weapon, lastFireTick } = unit;
  const height = sight.properties.unit_size.y;
  const aim = weapon !== '' && unit.hasAimed ? -unit.angle : unit.walkedRight ? 0 : Math.PI;
  const stride = Math.sin(unit.x * 2.2);
  const running = unit.onGround && !unit.stand;
  const bob = running ? 0.07 * Math.abs(stride) : 0.015 * Math.sin(time / 9 + unit.id);
  const wound = memory.effects.findLast((effect) => effect.kind === 'wound' && effect.unit === unit.id);
  return {
    seat,
    weapon,
    aim,
    centre: place(unit, height / 2 + bob),
    scale: height / ROBOT_HEIGHT,
    legs: legsOf(unit, stride),
    kick: weapon === '' || lastFireTick === NEVER ? 0 : clamp(1 - (time - lastFireTick) / KICK_TICKS, 0, 1),
    wincing: wound !== undefined && time - wound.turn < WINCE_TICKS,
  };
}

function legsOf({ y, onLadder, onGround, canJump, stand }: Readonly<Unit>, stride: number): Pose['legs'] {
  if (onLadder && stand) return [0.4 + 0.5 * Math.sin(y * 3), 0.4 - 0.5 * Math.sin(y * 3)];
  if (!onGround) return canJump ? [0.9, -0.6] : [0.35, -0.25];
  return stand ? [0, 0] : [0.85 * stride, -0.85 * stride];
}

/** Where the next shot may go. Wedges of several lengths, one over another, fade with distance. */
function drawCones({ painter, sight, units, steered, place }: ArenaFrame): void {
  const pen = painter.pen();
  for (const unit of units) {
    if (unit.weapon === '' || !unit.hasAimed) continue;
    const { x, y } = place(unit, sight.properties.unit_size.y / 2);
    const spread = Math.min(unit.spread, Math.PI);
    const length = CONE_LENGTH * (unit.id === steered ? 1.5 : 1);
    pen.fillStyle(penColour(TEAM_COLOURS[unit.seat].main), ammunitionOf(sight, unit).reloading ? 0.025 : 0.065);
    for (let band = 1; band <= CONE_BANDS; band++) {
      pen
        .slice(x, y, length * (0.4 + (0.6 * band) / CONE_BANDS), -unit.angle - spread, -unit.angle + spread)
        .fillPath();
    }
  }
}

export function drawGauges({ painter, sight, units, steered, time, place }: ArenaFrame): void {
  const { unit_size, unit_max_health, team_size } = sight.properties;
  const pen = painter.pen();
  const bar = (left: number, top: number, height: number, share: number, colour: string): void => {
    pen.fillStyle(penColour(INK), 0.9).fillRect(left - 0.05, top - 0.05, BAR_WIDTH + 0.1, height + 0.1);
    pen.fillStyle(penColour(colour)).fillRect(left, top, BAR_WIDTH * share, height);
  };
  for (const unit of units) {
    const { x, y } = place(unit, unit_size.y + 0.72);
    const left = x - BAR_WIDTH / 2;
    const health = unit.health / unit_max_health;
    const { reloading, share } = ammunitionOf(sight, unit);
    bar(left, y, 0.17, health, health <= LOW_HEALTH ? DANGER : TEAM_COLOURS[unit.seat].main);
    if (unit.weapon !== '') bar(left, y + 0.23, 0.08, share, reloading ? GOLD : WHITE);
    if (team_size > 1) painter.label(String(unit.id), { x: left - 0.28, y: y + 0.13 }, { size: 0.45 });
    if (reloading) painter.label('reloading', { x, y: y - 0.3 }, { size: 0.34, colour: GOLD });
    if (unit.id === steered) painter.stamp(POINTER, { x, y: y - (reloading ? 0.8 : 0.45) + 0.06 * Math.sin(time / 6) });
  }
}
