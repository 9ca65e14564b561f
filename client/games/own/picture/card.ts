import type { Card, Style } from '../../../../shared/game/view.ts';
import { box, type Context, fill, moved, star, stroke } from '../../../viewer/brush.ts';
import type { Bounds } from './bounds.ts';
import { inkOf, lit, STROKE_WIDTH, widthOfText, write } from './ink.ts';

export const CARD: Bounds = { x: 0, y: 0, width: 1, height: 1.4 };
/** The room for a corner's words, which is what shows of a card in a hand. */
const CORNER = 0.3;

export function paintCard(context: Context, card: Card & Style): void {
  const edge = box(-0.5, -0.7, 1, 1.4, 0.09);
  lit(context, card, () => fill(context, inkOf(context, ['#fffefa', '#efe9da'], CARD), edge));
  stroke(context, card.stroke ?? '#0004', card.stroke ? (card.strokeWidth ?? STROKE_WIDTH) : 0.012, edge);
  if (card.card === null) paintBack(context, card);
  else paintFace(context, String(card.card), card);
}

function paintFace(context: Context, name: string, { suit = '', fill: ink }: Card & Style): void {
  const style = { fill: ink ?? (/[♥♦]/.test(suit) ? '#cf2b3e' : '#1c2133') };
  const fitted = (text: string, size: number, room: number): number => Math.min(size, room / widthOfText(text, 1));
  moved(context, { x: 0.02 }, () => write(context, suit || name, fitted(suit || name, 0.56, 0.6), style));
  for (const rotation of [0, Math.PI]) {
    moved(context, { rotation }, () => {
      moved(context, { x: -0.32, y: -0.52 }, () => write(context, name, fitted(name, 0.28, CORNER), style));
      moved(context, { x: -0.32, y: -0.28 }, () => write(context, suit, fitted(suit, 0.22, CORNER), style));
    });
  }
}

function paintBack(context: Context, { fill: paint = ['#3d5bb8', '#22336e'] }: Style): void {
  const panel = box(-0.43, -0.63, 0.86, 1.26, 0.05);
  fill(context, inkOf(context, paint, CARD), panel);
  context.save();
  context.clip(panel);
  for (let x = -1.8; x < 0.6; x += 0.15) stroke(context, '#fff3', 0.012, `M${x} -0.7l1.2 1.4M${x} 0.7l1.2 -1.4`);
  context.restore();
  fill(context, '#fffd', star(0, 0, 0.22, 0.07, 4));
}
