import type { Game } from '../../shared/game/contract.ts';
import {
  type Caption,
  type Figure,
  type Notes,
  type Polygon,
  readLog,
  type Spot,
  type TurnNote,
} from '../../shared/replay/notes.ts';
import type { Point } from './art.ts';
import type { Frame } from './frame.ts';
import { clamp } from './motion.ts';
import type { Painter } from './painter.ts';
import type { FieldScene } from './scene.ts';

/** In canvas pixels for each pixel of density. */
const LINE_WIDTH = 2;
const TEXT_SIZE = 13;
const LARGEST_TEXT = 96;

/** A canvas cannot blend three colours, so such a triangle is cut into this many strips of flat ones. */
const SHADING_STEPS = 8;

type Pen = ReturnType<Painter['pen']>;
/** Red, green, blue and opacity, each from 0 to 255. */
type Channels = readonly number[];

interface Sheet {
  readonly painter: Painter;
  readonly pen: Pen;
  /** One pixel of the screen, in field units. */
  readonly pixel: number;
  readonly sideColour: string;
  place(spot: Spot): Point;
}

export function noteFor(notes: Notes, seat: number, turn: number): TurnNote | undefined {
  return notes[seat].findLast((note) => note.turn === turn);
}

/** Draws what the bots asked for when they chose the moves that this frame plays out. */
export function drawNotes(
  painter: Painter,
  scene: FieldScene,
  game: Game,
  notes: Notes,
  { from, to, viewer }: Frame,
): void {
  const pixel = devicePixelRatio / scene.camera.scale;
  for (const seat of notes.keys()) {
    if ((viewer !== 'all' && viewer !== seat) || from === to) continue;
    const { drawings } = readLog(noteFor(notes, seat, from.sight.turn)?.log ?? '');
    const place = (spot: Spot): Point => scene.fromBot(spot, seat, to.sight);
    const sheet = { painter, pen: painter.pen(), pixel, sideColour: game.sides[seat].colour, place };
    for (const drawing of drawings) {
      if (drawing.shape === 'text') drawCaption(sheet, drawing);
      else if (drawing.shape === 'polygon') drawPolygon(sheet, drawing);
      else drawFigure(sheet, drawing);
    }
  }
}

function drawCaption({ painter, pixel, sideColour, place }: Sheet, caption: Caption): void {
  const { at, text, colour = sideColour, align, pixels = TEXT_SIZE } = caption;
  const size = Number((clamp(pixels, 1, LARGEST_TEXT) * pixel).toPrecision(2));
  painter.label(text, place(at), { colour: colour.slice(0, 7), alpha: inkOf(channelsOf(colour))[1], align, size });
}

function drawFigure({ pen, pixel, sideColour, place }: Sheet, figure: Figure): void {
  const { shape, from, to, colour = sideColour, width = LINE_WIDTH * pixel } = figure;
  const ink = inkOf(channelsOf(colour));
  trace(pen, (shape === 'line' ? [from, to] : [from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }]).map(place));
  if (shape === 'box') pen.closePath();
  if (shape === 'rect') pen.fillStyle(...ink).fillPath();
  else pen.lineStyle(Math.max(width, pixel), ...ink).strokePath();
}

/** A polygon of several colours is a fan of triangles round its first corner, each blended between its own three. */
function drawPolygon({ pen, place }: Sheet, { corners }: Polygon): void {
  const points = corners.map(place);
  const colours = corners.map(({ colour }) => channelsOf(colour));
  if (corners.every(({ colour }) => colour === corners[0].colour)) {
    fill(pen, points, colours[0]);
    return;
  }
  const vertices = points.map(({ x, y }, index) => [x, y, ...colours[index]]);
  for (let last = 2; last < vertices.length; last++) shade(pen, vertices[0], vertices[last - 1], vertices[last]);
}

/** Each vertex is its x, its y and its channels, so that one blend gives both a place and a colour. */
function shade(pen: Pen, a: readonly number[], b: readonly number[], c: readonly number[]): void {
  const blend = (towardsB: number, towardsC: number): number[] =>
    a.map((value, at) => value + ((b[at] - value) * towardsB + (c[at] - value) * towardsC) / SHADING_STEPS);
  const facet = (row: number, column: number, side: 1 | -1): void => {
    const vertices = [blend(row, column), blend(row + side, column), blend(row, column + side)];
    const points = vertices.map(([x, y]) => ({ x, y }));
    fill(pen, points, blend(row + side / 3, column + side / 3).slice(2));
  };
  for (let row = 0; row < SHADING_STEPS; row++) {
    for (let column = 0; row + column < SHADING_STEPS; column++) {
      facet(row, column, 1);
      if (row + column + 1 < SHADING_STEPS) facet(row + 1, column + 1, -1);
    }
  }
}

function fill(pen: Pen, points: readonly Point[], colour: Channels): void {
  trace(pen, points);
  pen.fillStyle(...inkOf(colour)).fillPath();
}

function trace(pen: Pen, points: readonly Point[]): void {
  pen.beginPath();
  for (const { x, y } of points) pen.lineTo(x, y);
}

function channelsOf(colour: string): Channels {
  return [1, 3, 5, 7].map((start) => Number.parseInt(colour.slice(start, start + 2) || 'ff', 16));
}

function inkOf([red, green, blue, opacity]: Channels): [colour: number, alpha: number] {
  return [(red << 16) | (green << 8) | blue, opacity / 255];
}
