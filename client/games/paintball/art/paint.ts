import { Random } from '../../../../shared/game/random.ts';
import { perSeat, type Seat } from '../../../../shared/game/seats.ts';
import { type Context, FULL_CIRCLE, fill, oval, star, stroke } from '../../../viewer/brush.ts';
import { GOLD, INK, inked, type Sprite, softShadow, sprite, TEAM_COLOURS, WHITE } from './sprite.ts';

const SPLAT_SHAPES = 7;

function centred(key: string, radius: number, draw: (context: Context) => void): Sprite {
  return sprite(key, [radius, radius, radius], draw);
}

/** Red's paint is round and Blue's is pointed: in flight, bursting and on the ground. */
export const BALLS = perSeat((team) =>
  centred(`ball ${team}`, 0.45, (context) => {
    const shape = team === 0 ? oval(0, 0, 0.21) : star(0, 0, 0.31, 0.17, 4);
    stroke(context, WHITE, 0.2, shape);
    inked(context, TEAM_COLOURS[team].main, shape);
    fill(context, WHITE, oval(-0.05, -0.06, 0.06));
  }),
);

export const BURSTS = perSeat((team) =>
  centred(`burst ${team}`, 1.1, (context) => {
    const { main, light } = TEAM_COLOURS[team];
    const shape = splashPath(team, 0);
    context.scale(1.15, 1.15);
    stroke(context, WHITE, 0.1, shape);
    fill(context, main, shape);
    fill(context, light, team === 0 ? oval(0, 0, 0.26) : star(0, 0, 0.36, 0.16, 6));
    fill(context, WHITE, oval(0, 0, 0.12));
  }),
);

const SPLATS = perSeat((team) =>
  Array.from({ length: SPLAT_SHAPES }, (_, variant) => {
    const shape = splashPath(team, variant);
    return centred(`splat ${team} ${variant}`, 0.95, (context) => {
      context.scale(1, 0.78);
      fill(context, TEAM_COLOURS[team].main, shape);
      fill(context, '#ffffff4d', oval(-0.1, -0.1, 0.14, 0.08));
    });
  }),
);

export function splatSprite(team: Seat, variant: number): Sprite {
  return SPLATS[team][variant % SPLAT_SHAPES];
}

function splashPath(team: Seat, variant: number): Path2D {
  const random = new Random(BigInt(variant), team);
  const path = oval(0, 0, team === 0 ? 0.36 : 0.26);
  const arms = random.between(7, 9);
  for (let arm = 0; arm < arms; arm++) {
    const reach = 0.36 + 0.28 * random.fraction();
    const limb = new Path2D(team === 0 ? `M0-.15L${reach} -.05v.1L0 .15z` : `M0-.22L${reach + 0.18} 0L0 .22z`);
    if (team === 0) limb.addPath(oval(reach, 0, 0.08 + 0.06 * random.fraction()));
    if (arm % 2) limb.addPath(team === 0 ? oval(0.76, 0.2, 0.06) : star(0.68, 0.28, 0.1, 0.05, 4));
    path.addPath(limb, new DOMMatrix().rotate((360 * (arm + 0.6 * random.fraction())) / arms));
  }
  return path;
}

export const SHADOW = centred('shadow', 0.6, (context) => softShadow(context, 0, 0, 0.6, 0.32));

/** A ball glancing off a shield, or off a child. */
export const SPARK = centred('spark', 0.8, (context) => {
  stroke(context, WHITE, 0.06, oval(0, 0, 0.68));
  inked(context, '#fff3a8', star(0, 0, 0.55, 0.17, 4));
});

export const QUESTION = centred('question', 0.6, (context) => {
  inked(context, GOLD, oval(0, -0.08, 0.4), 'M-.14.25L0 .5L.14.25z');
  stroke(context, INK, 0.11, 'M-.14-.2C-.14-.4.16-.4.15-.2C.14-.1 0-.1 0 .02');
  fill(context, INK, oval(0, 0.18, 0.065));
});

/** Under a child's feet, so that its team shows when it is small or half hidden. */
export const FOOTINGS = perSeat((team) =>
  centred(`footing ${team}`, 0.75, (context) => {
    softShadow(context, 0.04, 0.04, 0.66, 0.4);
    const ring = team === 0 ? oval(0, 0.02, 0.54, 0.33) : 'M-.66.02L0-.38L.66.02L0 .42z';
    stroke(context, WHITE, 0.14, ring);
    stroke(context, TEAM_COLOURS[team].main, 0.08, ring);
  }),
);

export const POINTER = centred('pointer', 0.4, (context) => inked(context, GOLD, 'M-.28-.22h.56L0 .24z'));

export const CROSSHAIR = centred('crosshair', 0.65, (context) => {
  const path = new Path2D('M-.54 0h.3M.54 0h-.3M0-.54v.3M0 .54v-.3M.38 0');
  path.arc(0, 0, 0.38, 0, FULL_CIRCLE);
  stroke(context, INK, 0.17, path);
  stroke(context, WHITE, 0.08, path);
});

export const CROSS = centred('cross', 0.45, (context) => {
  stroke(context, INK, 0.24, 'M-.26-.26l.52.52m0-.52l-.52.52');
  stroke(context, '#ff9d2e', 0.13, 'M-.26-.26l.52.52m0-.52l-.52.52');
});

export const FOOTPRINTS = centred('footprints', 0.5, (context) => {
  inked(context, WHITE, oval(-0.17, -0.02, 0.11, 0.17), oval(-0.16, 0.3, 0.08));
  inked(context, WHITE, oval(0.17, -0.22, 0.11, 0.17), oval(0.16, 0.1, 0.08));
});

export const PAUSE = centred('pause', 0.5, (context) =>
  inked(context, WHITE, 'M-.24-.28h.15v.56h-.15z', 'M.09-.28h.15v.56h-.15z'),
);

/** Arrows for picking up and for dropping. */
export const [RAISE, LOWER] = [1, -1].map((way) =>
  centred(`arrow ${way}`, 0.5, (context) => {
    context.scale(1, way);
    inked(context, way > 0 ? '#7df0a8' : '#ffb35c', 'M0-.36L.32 0H.13V.34H-.13V0H-.32z');
  }),
);
