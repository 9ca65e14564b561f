import type { Size } from '../../../viewer/art.ts';
import { box, type Context, fill, moved, oval, star } from '../../../viewer/brush.ts';
import { blend } from '../../../viewer/colour.ts';
import { scatter } from '../../../viewer/motion.ts';
import { shine } from './palette.ts';

/** Dusk on a far moon, from (0, 0) at the top left. It stays dim, so that all that matters stands out. */
export function drawSky(context: Context, size: Size): void {
  const { width, height } = size;
  const dusk = context.createLinearGradient(0, 0, 0, height);
  fill(context, blend(dusk, '#15173d', '#232259', '#432c74', '#80407f', '#b8587a'), box(0, 0, width, height, 0));
  drawStars(context, size);
  moved(context, { x: width * 0.69, y: height * 0.27, rotation: -0.35, scale: Math.min(width, height) / 8 }, () =>
    drawPlanet(context),
  );
  fill(context, '#8d86c955', oval(width * 0.2, height * 0.17, height / 36));
  for (const [depth, colour] of ['#5a3577', '#432b68', '#302256'].entries()) drawRidge(context, size, depth, colour);
}

function drawStars(context: Context, { width, height }: Size): void {
  const stars = new Path2D();
  for (let index = 0; index < Math.min(400, (width * height) / 8); index++) {
    const [x, y] = [scatter(index, 1) * width, scatter(index, 2) ** 1.5 * height * 0.65];
    stars.addPath(index % 12 === 0 ? star(x, y, 0.17, 0.04, 4) : oval(x, y, 0.025 + scatter(index, 3) * 0.03));
  }
  fill(context, '#dcd8ff88', stars);
}

function drawPlanet(context: Context): void {
  const ring = (from: number): void => {
    context.beginPath();
    context.ellipse(0, 0, 1.75, 0.36, 0, from, from + Math.PI);
    context.ellipse(0, 0, 1.35, 0.24, 0, from + Math.PI, from, true);
    context.fillStyle = '#a68ad666';
    context.fill();
  };
  shine(context, 0, 0, 1.7, '#6a4fb5');
  ring(Math.PI);
  context.save();
  context.clip(oval(0, 0, 1));
  fill(
    context,
    blend(context.createLinearGradient(-1, -0.6, 0.9, 0.6), '#8a66bb', '#59429a', '#322a6e'),
    oval(0, 0, 1),
  );
  fill(context, '#ffffff12', 'M-1-.62Q0-.4 1-.62V-.45Q0-.22-1-.45Z', 'M-1-.25Q0 0 1-.25V-.18Q0 .08-1-.18Z');
  fill(context, '#14122b1f', 'M-1 .42Q0 .7 1 .42V.6Q0 .88-1 .6Z');
  context.restore();
  ring(0);
}

/** Flat-topped hills, with a mast on a few of them. */
function drawRidge(context: Context, { width, height }: Size, depth: number, colour: string): void {
  const ridge = new Path2D(`M0 ${height}`);
  const masts = new Path2D();
  for (let x = -1, step = 0; x < width + 4; step++) {
    const y = height * (0.72 + depth * 0.11 - scatter(step, depth + 5) * 0.15);
    const length = 0.8 + scatter(step, depth + 9) * 2.4;
    ridge.lineTo(x, y);
    ridge.lineTo(x + length, y + scatter(step, depth) * 0.4);
    if (step % 4 === depth) {
      masts.rect(x + 0.45, y - 1.8, 0.1, 2.2);
      masts.addPath(oval(x + 0.5, y - 1.2, 0.42, 0.12));
    }
    x += length + 0.6 + scatter(step, depth + 13) * 1.3;
  }
  ridge.lineTo(width + 4, height);
  fill(context, colour, ridge, masts);
}
