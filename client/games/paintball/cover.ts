import { Random } from '../../../shared/game/random.ts';
import type { Seat } from '../../../shared/game/seats.ts';
import { BLUE_FLAG, HIGH_WALL, LOW_WALL, pile, RED_FLAG, TREE } from '../../../shared/games/paintball/board.ts';
import { type Art, paintAt } from '../../viewer/art.ts';
import { box, type Context, fill, oval } from '../../viewer/brush.ts';
import { blend } from '../../viewer/colour.ts';
import { AT_EASE, childSprite, type Pose } from './art/child.ts';
import { GRASS, growMeadow } from './art/lawn.ts';
import { BALLS, BURSTS, SHADOW, SPARK, splatSprite } from './art/paint.ts';
import { type Sprite, TEAM_COLOURS } from './art/sprite.ts';
import { thingSprite } from './art/things.ts';

/** A sprite, where its foot is, and its scale. The cover runs from -8 to 8 across and -4.5 to 4.5 down. */
type Prop = readonly [sprite: Sprite | undefined, x: number, y: number, scale: number];

const HORIZON = -1.7;

function child(id: number, heading: number, x: number, y: number, scale: number, pose: Partial<Pose> = {}): Prop[] {
  return [
    [SHADOW, x, y, scale],
    [childSprite({ ...AT_EASE, id, heading, ...pose }), x, y, scale],
  ];
}

function props(): Prop[] {
  return [
    ...Array.from(
      { length: 13 },
      (_, at): Prop => [thingSprite(TREE, at), 1.35 * at - 8, HORIZON + 0.3 * (at % 2), 1.15 + 0.3 * Math.sin(at * 2)],
    ),
    [splatSprite(1, 1), -2, 3.7, 1.5],
    [splatSprite(0, 2), 2.6, 1.2, 1.3],
    [splatSprite(0, 3), 6.6, 3.9, 1.7],
    [splatSprite(1, 4), -6.9, 1.7, 1.2],
    [splatSprite(1, 5), -0.9, 0.2, 0.9],
    [thingSprite(RED_FLAG), -7, 0.3, 1.9],
    [thingSprite(BLUE_FLAG), 6.1, 0, 1.8],
    [thingSprite(HIGH_WALL), -4.4, -0.9, 1.1],
    ...child(1, 0, -2.7, 0.1, 1.5, { stride: 1 }),
    ...child(6, 5, 2.2, 0.2, 1.5, { hit: true }),
    [thingSprite(pile(40)), 0.6, 3.7, 1.6],
    ...child(0, 0, -5, 3.4, 2.6, { launcher: 'rapid', stride: 1 }),
    ...child(7, 4, 5.3, 3.5, 2.5, { shield: true, defending: true }),
    [thingSprite(LOW_WALL), -7.4, 4.2, 2],
    [BURSTS[0], 1.65, -0.45, 0.9],
    [SPARK, 3.2, 1.95, 1.3],
  ];
}

function drawSky(context: Context): void {
  const sky = blend(context.createLinearGradient(0, -4.5, 0, HORIZON), '#62bdf7', '#e2f6ff');
  fill(context, sky, box(-8, -4.5, 16, 9, 0));
  for (const x of [-5.4, 0.4, 5.8]) fill(context, '#f7fcff', oval(x, -3.7, 1.3, 0.3), oval(x - 0.2, -3.95, 0.6, 0.35));
  fill(context, '#4f9f58', oval(-4, HORIZON, 7, 1.2), oval(5, HORIZON, 6, 1));
  fill(context, GRASS, box(-8, HORIZON - 0.2, 16, 7, 0));
}

function drawBall(context: Context, team: Seat, x: number, y: number, scale: number): void {
  const tail = x + (team === 0 ? -1.5 : 1.5) * scale;
  const streak = blend(context.createLinearGradient(x, 0, tail, 0), '#ffffff', `${TEAM_COLOURS[team].light}00`);
  fill(context, streak, `M${x} ${y - 0.24 * scale}L${tail} ${y + 0.08}L${x} ${y + 0.24 * scale}z`);
  paintAt(context, SHADOW, x, y + scale, 0.5 * scale);
  paintAt(context, BALLS[team], x, y, scale);
}

const cover: Art = {
  key: 'paintball cover',
  width: 16,
  height: 9,
  paint(context: Context): void {
    const random = new Random(3n);
    drawSky(context);
    growMeadow(context, () => ({ x: 16 * random.fraction() - 8, y: HORIZON + 6.2 * random.fraction() }), 0.22);
    for (const [sprite, x, y, scale] of props())
      if (sprite) paintAt(context, sprite, x, y - sprite.foot * scale, scale);
    drawBall(context, 0, -0.6, 1.75, 1.3);
    drawBall(context, 0, 1.9, 1.95, 1.3);
    drawBall(context, 0, 0, -0.55, 0.9);
    drawBall(context, 1, -1.2, -2.3, 1.1);
  },
};

export default cover;
