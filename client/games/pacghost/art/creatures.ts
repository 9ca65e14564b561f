import { isPac, SIDE_COLOURS, sideOf } from '../../../../shared/games/pacghost/piece.ts';
import type { Art, Point } from '../../../viewer/art.ts';
import { type Context, fill, oval, stroke } from '../../../viewer/brush.ts';
import { COLOURS, faded, glow, strokePath } from './paint.ts';

const AHEAD: Point = { x: 0, y: 0 };

/** Yellow is all curves and Green all corners. Pacs are bright and solid; ghosts are dark with a bright rim. */
const FIREFLY = {
  body: 'M0-.42C.3-.42.48-.2.48.05S.3.5 0 .5-.48.3-.48.05-.3-.42 0-.42Z',
  wings: 'M-.3-.1C-.55-.55-.95-.35-.72-.02-.62.12-.45.1-.3.05ZM.3-.1C.55-.55.95-.35.72-.02.62.12.45.1.3.05Z',
  feelers: 'M-.12-.4Q-.12-.62-.28-.68M.12-.4Q.12-.62.28-.68',
  belly: 'M-.42.26Q0 .42.42.26Q.28.5 0 .5T-.42.26Z',
  shade: '#f08c1e',
};
const BEETLE = {
  body: 'M-.26-.4H.26L.52-.04 0 .56-.52-.04Z',
  wings: 'M-.4-.14-.8-.34-.68.14-.34.16ZM.4-.14.8-.34.68.14.34.16Z',
  feelers: 'M-.16-.4-.34-.58-.22-.76M.16-.4.34-.58.22-.76',
  belly: 'M-.24.28 0 .36.24.28 0 .56Z',
  shade: '#0f9a78',
};
const WISP = {
  body: 'M.1-.78C.02-.5.5-.36.5.08.5.38.26.56 0 .56S-.5.38-.5.08C-.5-.1-.44-.24-.36-.36-.32-.24-.26-.2-.2-.2-.28-.48-.14-.68.1-.78Z',
  eyes: 'M-.33.04A.135.135 0 1 0-.07.1ZM.33.04A.135.135 0 1 1 .07.1Z',
  shade: '#3b2608',
};
const KITE = {
  body: 'M0-.3.3-.62.36-.26.72-.34.56.16.3.14 0 .66-.3.14-.56.16-.72-.34-.36-.26-.3-.62Z',
  eyes: 'M-.34-.14-.05-.01-.22.1ZM.34-.14.05-.01.22.1Z',
  shade: '#06332c',
};

/** A piece, looking along `gaze`, whose parts are -1, 0 or 1. */
export function creature(id: number, gaze: Point = AHEAD, dismayed = false): Art {
  const seat = sideOf(id);
  return {
    key: `creature ${seat} ${isPac(id)} ${gaze.x} ${gaze.y} ${dismayed}`,
    width: 1.8,
    height: 1.8,
    paint: (context) => (isPac(id) ? paintPac(context, seat, gaze, dismayed) : paintGhost(context, seat, gaze)),
  };
}

function paintPac(context: Context, seat: number, gaze: Point, dismayed: boolean): void {
  const [shape, colour] = [[FIREFLY, BEETLE][seat], SIDE_COLOURS[seat]];
  fill(context, faded('#dcecff', 0.85), shape.wings);
  stroke(context, colour, 0.07, shape.feelers);
  if (seat === 0) for (const side of [-1, 1]) fill(context, '#fff8d6', oval(side * 0.3, -0.69, 0.08));

  const shine = context.createLinearGradient(0, -0.45, 0, 0.6);
  shine.addColorStop(0, '#ffffff');
  shine.addColorStop(0.25, colour);
  stroke(context, COLOURS.ink, 0.1, shape.body);
  fill(context, shine, shape.body);
  fill(context, shape.shade, shape.belly);

  context.translate(gaze.x * 0.1, gaze.y * 0.08 - 0.04);
  for (const side of [-1, 1]) {
    fill(context, COLOURS.ink, oval(side * 0.18, 0, 0.115));
    fill(context, '#ffffff', oval(side * 0.18 + 0.035, -0.04, 0.04));
  }
  context.beginPath();
  if (dismayed) context.arc(0, 0.22, 0.08, 1.15 * Math.PI, 1.85 * Math.PI);
  else context.arc(0, 0.11, 0.07, 0.2 * Math.PI, 0.8 * Math.PI);
  strokePath(context, COLOURS.ink, 0.04);
}

function paintGhost(context: Context, seat: number, gaze: Point): void {
  const [shape, colour] = [[WISP, KITE][seat], SIDE_COLOURS[seat]];
  stroke(context, faded(colour, 0.22), 0.22, shape.body);
  fill(context, shape.shade, shape.body);
  stroke(context, colour, 0.085, shape.body);
  context.translate(gaze.x * 0.08, gaze.y * 0.07);
  fill(context, '#ffffff', shape.eyes);
}

export function halo(colour: string): Art {
  return { key: `halo ${colour}`, width: 4, height: 4, paint: (context) => glow(context, colour, 2, 0.5) };
}
