import { SEATS } from '../../../../shared/game/seats.ts';
import { DELAY, defuseDelay, MAX_ENERGON, RESEARCH_ROUNDS } from '../../../../shared/games/battlecode/constants.ts';
import type { BattleSight, RobotView } from '../../../../shared/games/battlecode/sight.ts';
import type { Point } from '../../../viewer/art.ts';
import { FULL_CIRCLE } from '../../../viewer/brush.ts';
import type { Camera } from '../../../viewer/camera.ts';
import { penColour } from '../../../viewer/colour.ts';
import type { Frame } from '../../../viewer/frame.ts';
import { clamp } from '../../../viewer/motion.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { between, centreOf } from '../../common/geometry.ts';
import type { Pen } from '../../common/pen.ts';
import { BUBBLE, FIREBALL, SCORCH } from '../art/effects.ts';
import { AQUA, FIRE, GOLD, GREEN, INK } from '../art/palette.ts';
import { BARREL, BARREL_AT_REST, bodyOf, HAT, portraitOf, TOKENS } from '../art/robots.ts';
import type { BattleSnapshot, Memory } from '../memory.ts';

export type BattleFrame = Frame<BattleSight, Memory>;

/** A robot, and where in the scene it is at this moment. */
export interface Figure extends Point {
  readonly robot: RobotView;
}

export const JOB_COLOURS = { lay: FIRE, defuse: GREEN, capture: GOLD } as const;
/** Shields of this strength are drawn at their brightest. */
const FULL_SHIELDS = 60;
/** With fewer canvas pixels than this to a square, soldiers are plain tokens and buildings are drawn larger. */
const DETAIL_PIXELS = 15;
const FAR_SCALE = 1.35;

/** From the top of the map down, so that a robot overlaps the one behind it. */
export function figuresOf({ from, to, progress }: BattleFrame): Figure[] {
  const before = new Map(from.sight.robots.map((robot) => [robot.id, robot]));
  const figures = to.sight.robots.map((robot) => ({
    robot,
    ...centreOf(between(before.get(robot.id) ?? robot, robot, progress)),
  }));
  return figures.sort((a, b) => a.y - b.y);
}

/** What is known to be there but is not sensed, and what is left of a fallen HQ. */
export function drawRemembered(painter: Painter, { sight, memory }: BattleSnapshot): void {
  for (const building of memory.outOfSight)
    painter.stamp(portraitOf(building.type, building.team), centreOf(building), { alpha: 0.55 });
  for (const seat of SEATS) {
    if (sight.robots.some(({ type, team }) => type === 'HQ' && team === seat)) continue;
    const at = centreOf(sight.board.hqs[seat]);
    const hasFallen = sight.scores[seat] <= 0;
    if (hasFallen) painter.stamp(SCORCH, at, { scale: 3 });
    painter.stamp(bodyOf('HQ', seat), at, { alpha: 0.6, rotation: hasFallen ? 0.3 : 0 });
    if (hasFallen) painter.stamp(FIREBALL, at, { scale: 0.6 });
  }
}

export function drawRobots(
  painter: Painter,
  camera: Camera,
  figures: readonly Figure[],
  { sight, memory }: BattleSnapshot,
): void {
  const isFar = camera.scale < DETAIL_PIXELS;
  for (const figure of figures) {
    const { id, type, team, shields, hat } = figure.robot;
    if (isFar && type === 'SOLDIER') painter.stamp(TOKENS[team], figure);
    else painter.stamp(bodyOf(type, team), figure, { scale: isFar ? FAR_SCALE : 1 });
    if (type === 'ARTILLERY') painter.stamp(BARREL, figure, { rotation: memory.aims[id] ?? BARREL_AT_REST });
    if (hat) painter.stamp(HAT, { x: figure.x, y: figure.y - 0.42 });
    if (shields <= 0) continue;
    painter.stamp(BUBBLE, figure, { alpha: clamp(shields / FULL_SHIELDS, 0.4, 1), scale: type === 'HQ' ? 1.7 : 1 });
  }
  const pen = painter.pen();
  for (const figure of figures) {
    drawEnergon(pen, figure);
    drawWork(pen, figure, sight);
  }
}

function drawEnergon(pen: Pen, { x, y, robot }: Figure): void {
  const share = clamp(robot.energon / MAX_ENERGON[robot.type], 0, 1);
  if (share === 1) return;
  const [width, top] = robot.type === 'HQ' ? [1.5, y + 0.85] : [0.76, y + 0.38];
  pen.fillStyle(penColour(INK)).fillRect(x - width / 2 - 0.04, top - 0.04, width + 0.08, 0.19);
  pen
    .fillStyle(penColour(share > 0.6 ? GREEN : share > 0.3 ? GOLD : '#ff5d5d'))
    .fillRect(x - width / 2, top, width * share, 0.11);
}

/** A ring that closes as a soldier's job, or an HQ's nuke, gets done. */
function drawWork(pen: Pen, figure: Figure, { teams }: BattleSight): void {
  const { job, moveDelay, type, team } = figure.robot;
  const research = teams.find((view) => view.team === team);
  if (!research) return;
  if (type === 'HQ' && research.NUKE > 0) drawDial(pen, figure, 1.25, research.NUKE / RESEARCH_ROUNDS.NUKE, AQUA);
  if (!job) return;
  const rounds = job === 'defuse' ? defuseDelay(research) : DELAY[job];
  drawDial(pen, figure, 0.56, clamp(1 - moveDelay / rounds, 0.05, 1), JOB_COLOURS[job]);
}

function drawDial(pen: Pen, { x, y }: Point, radius: number, share: number, colour: string): void {
  pen.lineStyle(0.1, penColour(colour), 0.22).strokeCircle(x, y, radius);
  pen.lineStyle(0.11, penColour(colour)).beginPath();
  pen.arc(x, y, radius, -FULL_CIRCLE / 4, (share - 0.25) * FULL_CIRCLE).strokePath();
}
