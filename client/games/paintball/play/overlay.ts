import {
  distanceSquared,
  neighboursOf,
  type Point,
  pointAt,
  samePoint,
} from '../../../../shared/games/paintball/board.ts';
import type { Child } from '../../../../shared/games/paintball/child.ts';
import type { Landing, Shot } from '../../../../shared/games/paintball/events.ts';
import { bursts } from '../../../../shared/games/paintball/rules/flight.ts';
import { objection, SQUARED_LAUNCH_RANGE } from '../../../../shared/games/paintball/rules/legality.ts';
import { box, fill, oval, squared, stroke } from '../../../viewer/brush.ts';
import { penColour } from '../../../viewer/colour.ts';
import type { Painter } from '../../../viewer/painter.ts';
import { between } from '../../common/geometry.ts';
import { strokeLine } from '../../common/pen.ts';
import { backdrop, fieldOutline } from '../art/lawn.ts';
import { BURSTS, CROSS, CROSSHAIR, POINTER, QUESTION } from '../art/paint.ts';
import { regionOf } from '../art/region.ts';
import { GOLD, INK, type Sprite, sprite, WHITE } from '../art/sprite.ts';
import { stand } from '../draw/placing.ts';
import { inScene, ROW, SCENE_CENTRE } from '../geometry.ts';
import { symbolFor } from './actions.ts';
import type { Order } from './orders.ts';
import type { Planner } from './planner.ts';
import { reachOf } from './route.ts';
import { landingOf } from './simulation.ts';

function tile(key: string, wash: string, rim: string, width: number): Sprite {
  return sprite(`tile ${key}`, [0.6, 0.5, 0.5], (context) => {
    const shape = box(-0.43, 0.07 - ROW / 2, 0.86, ROW - 0.14, 0.16);
    fill(context, wash, shape);
    stroke(context, rim, width, shape);
  });
}

const OPEN_TILE = tile('open', '#ffffff4d', '#ffffffa0', 0.035);
const REACH_TILE = tile('hand', '#ffe27a80', GOLD, 0.05);
const CURSOR_TILE = tile('cursor', '#ffffff30', WHITE, 0.12);
const HALO = sprite('halo', [1, 0.7, 0.7], (context) => {
  fill(context, '#ffe27a80', oval(0, 0, 0.85, 0.55));
  stroke(context, GOLD, 0.1, oval(0, 0, 0.85, 0.55));
});
const BADGE = sprite('badge', [0.6, 0.6, 0.6], (context) => {
  fill(context, '#221a33d0', oval(0, 0, 0.5));
  stroke(context, WHITE, 0.06, oval(0, 0, 0.5));
});

const LANDINGS: Readonly<Record<Landing, string>> = {
  burst: 'bursts',
  bounce: 'hits',
  shield: 'shielded',
  obstacle: 'blocked',
  ground: 'splatters',
  onward: '',
};

/** On the ground: the selected child, and where it can walk, reach or shoot. */
export function drawReach(painter: Painter, planner: Planner): void {
  const { child, tool, cursor, snapshot } = planner;
  if (tool === 'launch') drawRange(painter, child);
  else if (!tool || tool === 'move') {
    for (const cell of reachOf(planner.terrainOf(child), child)) stand(painter, OPEN_TILE, cell);
  } else {
    for (const cell of neighboursOf(child)) {
      if (!objection(snapshot.sight, child, planner.intentAt(cell))) stand(painter, REACH_TILE, cell);
    }
  }
  stand(painter, HALO, child);
  if (cursor) stand(painter, CURSOR_TILE, cursor);
}

/** Darkens what is out of range, and rings the cells in which the longest shot still bursts. */
function drawRange(painter: Painter, child: Point): void {
  const range = backdrop('range', (context) => {
    const within = (limit: number): Path2D => regionOf((index) => distanceSquared(child, pointAt(index)) <= limit);
    const beyond = regionOf((index) => distanceSquared(child, pointAt(index)) > SQUARED_LAUNCH_RANGE);
    context.clip(fieldOutline());
    fill(context, '#10131c70', beyond);
    stroke(context, '#ffffff90', 0.07, within(SQUARED_LAUNCH_RANGE));
    context.setLineDash([0.3, 0.3]);
    stroke(context, GOLD, 0.07, within(SQUARED_LAUNCH_RANGE / 4));
  });
  painter.layer(range, `${child.x} ${child.y}`, SCENE_CENTRE);
}

/** Above everything: each child's order, and what the round would make of it. */
export function drawOrders(painter: Painter, planner: Planner): void {
  const { orders, outcome } = planner.preview;
  for (const child of planner.team) {
    const order = orders.get(child.id);
    if (!order) continue;
    drawRoute(painter, child, order, outcome.children[child.id]);
    drawIntent(painter, child, order);
  }
  for (const shot of outcome.events.shots) drawShot(painter, shot, planner.team);
  for (const { child } of outcome.events.alerts) stand(painter, QUESTION, outcome.children[child], { lift: 2.4 });
  const { x, y } = inScene(planner.child, planner.child.crouching ? 1.8 : 2.4);
  painter.stamp(POINTER, { x, y: Math.max(0.3, y) }, { scale: 1.2 });
  if (planner.cursor && planner.steering) stand(painter, CURSOR_TILE, planner.cursor);
}

function drawLine(painter: Painter, points: readonly Point[], colour: string, width: number): void {
  const pen = painter.pen();
  strokeLine(pen.lineStyle(width + 0.08, penColour(INK), 0.5), points);
  strokeLine(pen.lineStyle(width, penColour(colour), 1), points);
}

function drawRoute(painter: Painter, child: Readonly<Child>, { route }: Order, after: Readonly<Child>): void {
  if (route.length === 0) return;
  const stops = [child, ...route].map((cell) => inScene(cell));
  drawLine(painter, stops.slice(1), WHITE, 0.05);
  drawLine(painter, [between(stops[0], stops[1], 0.2), stops[1]], WHITE, 0.12);
  for (const stop of stops.slice(1)) painter.stamp(BADGE, stop, { scale: 0.3 });
  if (!samePoint(after, route[0])) stand(painter, CROSS, after);
}

function drawIntent(painter: Painter, child: Readonly<Child>, { intent, route }: Order): void {
  if (intent.verb === 'unreadable' || intent.verb === 'launch') return;
  const cell = intent.verb === 'move' ? route[route.length - 1] : 'target' in intent ? intent.target : undefined;
  const at = cell ? inScene(cell, intent.verb === 'pickup' ? 0.9 : 0) : inScene({ x: child.x + 0.75, y: child.y }, 1.5);
  painter.stamp(BADGE, at, { scale: 0.85 });
  painter.stamp(squared(symbolFor(child, intent.verb)), at, { scale: 0.72 });
  const rounds = route.length + (intent.verb === 'move' ? 0 : 1);
  if (rounds > 1) painter.label(`${rounds} turns`, { x: at.x, y: at.y - 0.7 }, { size: 0.44 });
}

/** Thick and gold while the ball would burst on a child, thin and white as it falls. */
function drawShot(painter: Painter, shot: Shot, team: readonly Point[]): void {
  const { from, target, step, steps, landing } = shot;
  const at = (count: number): Point => inScene(between(from, target, count / steps));
  const end = landingOf(shot);
  const fastSteps = bursts(step, steps) ? step : steps / 2;
  drawLine(painter, [at(fastSteps), at(step)], WHITE, 0.07);
  drawLine(painter, [at(0.4), at(fastSteps)], GOLD, 0.15);
  stand(painter, CROSSHAIR, target, { alpha: step === steps ? 1 : 0.45 });
  if (landing === 'onward') return;

  const friendly = landing !== 'ground' && team.some((child) => samePoint(child, end));
  const wasted = friendly || landing === 'obstacle' || landing === 'shield';
  if (landing === 'ground') for (const cell of neighboursOf(end)) stand(painter, REACH_TILE, cell, { alpha: 0.45 });
  else stand(painter, wasted ? CROSS : BURSTS[shot.team], end, { lift: 0.4, scale: wasted ? 1 : 0.55 });
  painter.label(friendly ? 'team-mate!' : LANDINGS[landing], inScene(end, -0.8), {
    size: 0.46,
    colour: wasted ? '#ffb35c' : WHITE,
  });
}
