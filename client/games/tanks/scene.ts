import { SEATS, type Seat } from '../../../shared/game/seats.ts';
import { inFlames, isOver } from '../../../shared/games/tanks/battle.ts';
import {
  type Aim,
  type Direction,
  EMPTY,
  indexOf,
  MINE,
  NONE,
  neighbour,
  OPPOSITE,
  onBoard,
  pointAt,
  samePoint,
  squareAt,
  WALL,
} from '../../../shared/games/tanks/board.ts';
import { certainDeath, isLoaded } from '../../../shared/games/tanks/lookahead.ts';
import { headOf, missileBeyond, tailOf } from '../../../shared/games/tanks/missile.ts';
import type { BattleSight } from '../../../shared/games/tanks/sight.ts';
import type { Point, Size } from '../../viewer/art.ts';
import type { Frame } from '../../viewer/frame.ts';
import { easeOut, phase } from '../../viewer/motion.ts';
import type { Painter } from '../../viewer/painter.ts';
import { FieldScene } from '../../viewer/scene.ts';
import { centreOf, extentOf } from '../common/geometry.ts';
import { courseArt, patchArt, sightsArt, trailArt } from './art/markers.ts';
import { mineArt, SCORCH } from './art/ordnance.ts';
import { groundArt, rimArt } from './art/terrain.ts';
import { drawExplosion } from './draw/effects.ts';
import { IMPACT, type TanksFrame } from './draw/frame.ts';
import { drawMissiles, drawWarnings } from './draw/missiles.ts';
import { appearancesOf, drawHalo, drawTank } from './draw/tanks.ts';
import { ANGLES } from './geometry.ts';
import type { Memory } from './memory.ts';

/** What a person has set for the coming round. */
export interface Course {
  readonly seat: Seat;
  readonly heading: Direction;
  readonly shot: Aim;
}

export class TanksScene extends FieldScene<BattleSight, Memory> {
  course: Course | undefined;
  /** Whether each square is tinted for the tank that can get there first. */
  showsGround = false;

  measure(sight: BattleSight): Size {
    return extentOf(sight);
  }

  fromBot(point: Point): Point {
    return centreOf(point);
  }

  draw(painter: Painter, given: Frame<BattleSight, Memory>): void {
    const { sight } = given.to;
    const over = isOver(sight);
    // A driver needs to see at once where the round has left them; an audience prefers steady motion.
    const arrival = over || this.course ? IMPACT : 1;
    const travel = phase(given.progress, 0, arrival);
    const frame = { ...given, arrival, travel, blast: over ? phase(given.progress, IMPACT, 1) : 0 };
    const { width, height } = extentOf(sight);
    const middle = { x: width / 2, y: height / 2 };
    const walls = `${sight.width} ${sight.squares.join('').replaceAll(MINE, EMPTY)}`;

    painter.layer(groundArt(sight), walls, middle);
    if (this.showsGround) drawGround(painter, frame);
    drawCraters(painter, frame);
    for (const seat of SEATS) drawHalo(painter, frame, seat);
    drawTrails(painter, frame);
    drawMines(painter, frame);
    if (!over) drawWarnings(painter, frame);
    for (const seat of SEATS) drawTank(painter, frame, seat);
    painter.layer(rimArt(sight), walls, middle);
    if (this.course && !over) drawCourse(painter, sight, this.course);
    drawMissiles(painter, frame);
    for (const seat of SEATS.filter((seat) => inFlames(sight.tanks[seat]))) {
      drawExplosion(painter, appearancesOf(frame, seat)[0].at, frame.blast, 1.4);
    }
  }
}

function drawGround(painter: Painter, { to: { sight, memory } }: TanksFrame): void {
  memory.owners.forEach((owner, index) => {
    if (owner === 0 || owner === 1) painter.stamp(patchArt(owner), centreOf(pointAt(sight, index)));
  });
}

function drawCraters(painter: Painter, { from, to, progress, blast }: TanksFrame): void {
  for (const crater of (progress > IMPACT ? to : from).memory.craters) {
    painter.stamp(SCORCH, centreOf(crater), { scale: 0.6, alpha: 0.8 });
  }
  for (const tank of to.sight.tanks.filter(inFlames))
    painter.stamp(SCORCH, centreOf(tank), { scale: 1.5, alpha: blast });
}

/** Each stride is drawn in two halves, so that one over an edge shows on both sides. */
function drawTrails(painter: Painter, { from, to, travel }: TanksFrame): void {
  to.memory.strides.forEach((stride, index) => {
    const { seat, direction } = stride;
    const laid = index < from.memory.strides.length ? 1 : travel;
    const target = centreOf(neighbour(to.sight, stride, direction));
    painter.stamp(trailArt(seat), centreOf(stride), { rotation: ANGLES[direction], alpha: phase(laid, 0.1, 0.4) });
    painter.stamp(trailArt(seat), target, { rotation: ANGLES[OPPOSITE[direction]], alpha: phase(laid, 0.7, 1) });
  });
}

function drawMines(painter: Painter, { from, to, travel }: TanksFrame): void {
  const layers = new Map(to.memory.strides.map((stride) => [indexOf(to.sight, stride), stride.seat]));
  to.sight.squares.forEach((square, index) => {
    if (square !== MINE) return;
    const scale = from.sight.squares[index] === MINE ? 1 : easeOut(phase(travel, 0.2, 0.9));
    painter.stamp(mineArt(layers.get(index)), centreOf(pointAt(to.sight, index)), { scale });
  });
}

function drawCourse(painter: Painter, sight: BattleSight, { seat, heading, shot }: Course): void {
  const tank = sight.tanks[seat];
  const target = neighbour(sight, tank, heading);
  painter.stamp(courseArt(certainDeath(sight, seat, heading) !== undefined), centreOf(target), {
    rotation: ANGLES[heading],
  });
  if (sight.turn === 0) {
    const { x, y } = centreOf(tank);
    painter.label('YOU', { x, y: y + (heading === 'U' ? 0.75 : -0.75) }, { size: 0.42 });
  }
  if (shot === NONE || squareAt(sight, target) === WALL) return;
  const missile = missileBeyond(sight, target, shot, seat, 0);
  const [tail, head] = [tailOf(missile), headOf(missile)];
  for (const square of samePoint(tail, head) ? [tail] : [tail, head]) {
    if (onBoard(sight, square))
      painter.stamp(sightsArt(seat), centreOf(square), { alpha: isLoaded(sight, seat) ? 1 : 0.4 });
  }
}
