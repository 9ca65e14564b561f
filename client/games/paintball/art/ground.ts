import { perSeat, SEATS, type Seat, type Viewer } from '../../../../shared/game/seats.ts';
import { HIDDEN, SIZE } from '../../../../shared/games/paintball/board.ts';
import { domainsOf } from '../../../../shared/games/paintball/domain.ts';
import { viewOf } from '../../../../shared/games/paintball/sight.ts';
import { type Art, paintAt, paintOnto } from '../../../viewer/art.ts';
import { type Context, fill, moved, stroke } from '../../../viewer/brush.ts';
import { traceLine } from '../../common/pen.ts';
import { inScene, SCENE } from '../geometry.ts';
import { type FieldSnapshot, SPLATS_KEPT } from '../memory.ts';
import { backdrop, CLOUDS, fieldOutline, LAWN } from './lawn.ts';
import { splatSprite } from './paint.ts';
import { regionOf } from './region.ts';
import { TEAM_COLOURS } from './sprite.ts';

/** The shading of what only Red sees, what only Blue sees, and what both see. */
export const SHADINGS = [
  { colour: '#ff7a85', slopes: [1] },
  { colour: '#4fa8ff', slopes: [-1] },
  { colour: '#b86bff', slopes: [-1, 1] },
] as const;

const copies = new Map<Art, HTMLCanvasElement>();

/**
 * All that lies flat in one turn, apart from that turn's own paint. Turns take two textures in
 * alternation, so that one can fade into the next and each is painted once.
 */
export function groundOf(snapshot: FieldSnapshot, viewer: Viewer): Art {
  return backdrop(`ground ${snapshot.sight.turn % 2}`, (context) => {
    copy(context, LAWN);
    moved(context, {}, () => {
      context.clip(fieldOutline());
      if (viewer === 'all') shadeSights(context, snapshot);
      drawOldPaint(context, snapshot);
      if (viewer !== 'all') drawFog(context, snapshot);
      drawDomains(context, snapshot);
    });
  });
}

/** Draws a backdrop that never changes from a copy made at the context's resolution. */
function copy(context: Context, art: Art): void {
  const canvas = copies.get(art) ?? document.createElement('canvas');
  if (!copies.has(art) || canvas.width !== context.canvas.width) {
    paintOnto(canvas, art, context.canvas.width / art.width);
    copies.set(art, canvas);
  }
  context.drawImage(canvas, 0, 0, SCENE.width, SCENE.height);
}

function drawOldPaint(context: Context, { sight, memory: { splats } }: FieldSnapshot): void {
  splats.forEach((splat, order) => {
    if (splat.turn === sight.turn) return;
    const { x, y } = inScene(splat);
    const wear = Math.max((splats.length - order) / SPLATS_KEPT, Math.min(0.4, (sight.turn - splat.turn) / 20));
    context.globalAlpha = 1 - wear;
    paintAt(context, splatSprite(splat.team, splat.variant), x, y, splat.size);
  });
  context.globalAlpha = 1;
}

function shadeSights(context: Context, { sight }: FieldSnapshot): void {
  const domains = domainsOf(sight.cells);
  const views = perSeat((team) => viewOf(team, sight.cells, sight.children, domains[team]));
  const seenBy = (red: boolean, blue: boolean): Path2D =>
    regionOf((index) => (views[0][index] !== HIDDEN) === red && (views[1][index] !== HIDDEN) === blue);
  fill(context, '#0f4a3a38', seenBy(false, false));
  [seenBy(true, false), seenBy(false, true), seenBy(true, true)].forEach((region, kind) => {
    moved(context, {}, () => shade(context, region, kind));
  });
}

/**
 * A wash of red over green is brown, so the colour lies in a glowing rim and in fine hatching. Red's
 * lines lean one way and Blue's the other, and they cross where both teams see.
 */
export function shade(context: Context, region: Path2D, kind: number): void {
  const { colour, slopes } = SHADINGS[kind];
  context.clip(region);
  fill(context, `${colour}14`, region);
  for (const slope of slopes) stroke(context, `${colour}78`, 0.06, hatching(slope));
  for (const width of [1.1, 0.55]) stroke(context, `${colour}48`, width, region);
  stroke(context, colour, 0.18, region);
}

/** Diagonals through the cells, over the whole scene. */
function hatching(slope: number): Path2D {
  const lines = new Path2D();
  for (let x = -SIZE; x < 2 * SIZE; x++) {
    const ends = [-1, SIZE + 1].map((y) => inScene({ x: x + slope * y, y }));
    traceLine(lines, ends);
  }
  return lines;
}

function drawFog(context: Context, { sight, memory }: FieldSnapshot): void {
  const outside = (region: Path2D): Path2D => {
    const rest = fieldOutline();
    rest.addPath(region);
    return rest;
  };
  const seen = regionOf((index) => sight.cells[index] !== HIDDEN);
  context.fillStyle = '#1d2b4d8c';
  context.fill(outside(seen), 'evenodd');
  stroke(context, '#1d2b4d24', 0.5, seen);

  const known = regionOf((index) => memory.cells[index] !== HIDDEN);
  moved(context, {}, () => {
    context.clip(outside(known), 'evenodd');
    copy(context, CLOUDS);
    for (const width of [1.3, 0.8, 0.35]) stroke(context, '#93a8d826', width, known);
  });
}

/** A domain is roped off: Red's with dots, Blue's with dashes. */
function drawDomains(context: Context, { memory }: FieldSnapshot): void {
  const domains = domainsOf(memory.cells);
  for (const team of SEATS) {
    const claimed = new Set(domains[team]);
    const region = regionOf((index) => claimed.has(index));
    drawRope(context, region, team);
  }
}

export function drawRope(context: Context, region: Path2D, team: Seat): void {
  context.setLineDash(team === 0 ? [0, 0.42] : [0.36, 0.4]);
  stroke(context, '#ffffffd0', team === 0 ? 0.26 : 0.19, region);
  stroke(context, TEAM_COLOURS[team].main, team === 0 ? 0.17 : 0.1, region);
  context.setLineDash([]);
}
