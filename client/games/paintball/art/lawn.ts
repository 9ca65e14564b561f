import { Random } from '../../../../shared/game/random.ts';
import { SEATS } from '../../../../shared/game/seats.ts';
import { SIZE } from '../../../../shared/games/paintball/board.ts';
import type { Art, Point } from '../../../viewer/art.ts';
import { box, type Context, fill, oval, stroke } from '../../../viewer/brush.ts';
import { blend, glow } from '../../../viewer/colour.ts';
import { inScene, ROW, SCENE } from '../geometry.ts';
import { TEAM_COLOURS, WHITE } from './sprite.ts';

export const GRASS = '#8ccb62';

const CORNER = inScene({ x: -0.5, y: SIZE - 0.5 });
const FAR_CORNER = inScene({ x: SIZE - 0.5, y: -0.5 });

/** The playing field's outline in the scene. */
export function fieldOutline(): Path2D {
  return box(CORNER.x, CORNER.y, SIZE, SIZE * ROW, 0.2);
}

/** A drawing as large as the scene, made in the scene's own coordinates. */
export function backdrop(key: string, draw: (context: Context) => void): Art {
  const paint = (context: Context): void => {
    context.translate(-SCENE.width / 2, -SCENE.height / 2);
    draw(context);
  };
  return { key: `paintball ${key}`, ...SCENE, paint };
}

export const LAWN = backdrop('lawn', (context) => {
  const random = new Random(1n);
  const outline = box(0, 0, SCENE.width, SCENE.height, 0.6);
  context.clip(outline);
  fill(context, '#4f9f48', outline);
  fill(context, GRASS, fieldOutline());
  mow(context);
  const anywhere = (): Point => inScene({ x: random.fraction() * (SIZE - 1), y: random.fraction() * (SIZE - 1) });
  growMeadow(context, anywhere, 1);
  stroke(context, '#ffffffb0', 0.08, fieldOutline());
  growHedge(context, random);
  hangBunting(context);
});

/** The mower's stripes cross in a check, which shows the cells without a grid. */
function mow(context: Context): void {
  context.fillStyle = '#2f8a3a14';
  for (let line = 1; line < SIZE; line += 2) {
    context.fillRect(CORNER.x + line, CORNER.y, 1, SIZE * ROW);
    context.fillRect(CORNER.x, CORNER.y + line * ROW, SIZE, ROW);
  }
}

/** Patches of light, tufts and daisies. An `amount` of 1 suits the whole field. */
export function growMeadow(context: Context, anywhere: () => Point, amount: number): void {
  for (let patch = 0; patch < 36 * amount; patch++) {
    const { x, y } = anywhere();
    const colour = patch % 2 ? '#e4f58a' : '#3a9c55';
    glow(context, x, y, 3.5, `${colour}38`, `${colour}00`);
  }
  for (let tuft = 0; tuft < 520 * amount; tuft++) {
    const { x, y } = anywhere();
    const blades = `M${x} ${y}v-.18m-.07.18l-.07-.13m.21.13l.07-.13`;
    stroke(context, tuft % 3 ? '#4a9c4266' : '#dcf7a080', 0.04, blades);
  }
  for (let flower = 0; flower < 70 * amount; flower++) {
    const { x, y } = anywhere();
    const petals = [oval(x - 0.05, y, 0.04), oval(x + 0.05, y, 0.04), oval(x, y - 0.05, 0.04), oval(x, y + 0.05, 0.04)];
    fill(context, flower % 3 ? '#ffffffc8' : '#fff08ac8', ...petals);
    fill(context, '#f5b52e', oval(x, y, 0.03));
  }
}

function growHedge(context: Context, random: Random): void {
  const bushes: Point[] = [];
  for (let x = 0; x < SCENE.width + 0.5; x += 0.75) bushes.push({ x, y: 0.1 }, { x: x + 0.3, y: 0.7 });
  for (let y = 1; y < SCENE.height; y += 0.6) bushes.push({ x: 0.05, y }, { x: SCENE.width - 0.05, y });
  for (let x = 0; x < SCENE.width + 0.5; x += 0.7) bushes.push({ x, y: FAR_CORNER.y + 0.85 });
  for (const { x, y } of bushes.sort((a, b) => a.y - b.y)) {
    const radius = 0.48 + 0.2 * random.fraction();
    fill(context, '#12382450', oval(x + 0.08, y + 0.14, radius));
    fill(context, random.pick(['#1f6b3e', '#267545', '#1b613c']), oval(x, y, radius));
    fill(context, random.pick(['#2f8a4b', '#3b9850']), oval(x - 0.08, y - 0.12, 0.68 * radius));
    fill(context, '#7fd06566', oval(x - 0.16, y - 0.24, 0.26 * radius, 0.18 * radius));
  }
}

function hangBunting(context: Context): void {
  const swags = 8;
  const span = SCENE.width / swags;
  const colours = [...SEATS.map((team) => TEAM_COLOURS[team].main), '#ffd93b', WHITE];
  for (let swag = 0; swag < swags; swag++) {
    stroke(context, '#f3e6cc', 0.035, `M${swag * span} .3q${span / 2} .8 ${span} 0`);
    for (let flag = 0; flag < 8; flag++) {
      const share = (flag + 0.5) / 8;
      const [x, y] = [(swag + share) * span, 0.3 + 1.6 * share * (1 - share)];
      fill(context, colours[flag % colours.length], `M${x - 0.17} ${y}h.34l-.17.4z`);
    }
  }
}

/** Banks of night cloud over ground that was never seen. */
export const CLOUDS = backdrop('clouds', (context) => {
  const random = new Random(2n);
  fill(context, '#27324f', fieldOutline());
  for (let y = 1; y < SCENE.height + 1; y += 1.5) {
    for (let x = -2 * random.fraction(); x < SCENE.width + 1; x += 1.7 + random.fraction()) {
      const [top, radius] = [y + random.fraction(), 1.2 + 0.9 * random.fraction()];
      const shade = context.createLinearGradient(0, top - radius, 0, top + 0.4 * radius);
      blend(shade, random.pick(['#3a486e', '#354266', '#313d5f']), '#283352');
      fill(context, shade, oval(x, top, radius, 0.8 * radius));
    }
  }
});
