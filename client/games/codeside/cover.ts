import type { Art } from '../../viewer/art.ts';
import { moved } from '../../viewer/brush.ts';
import { FIREBALL, ROCKETS, SMOKE, SOOT, TRACERS } from './art/fire.ts';
import { lootArt } from './art/gear.ts';
import { drawing } from './art/palette.ts';
import { assemble, type Stamp } from './art/pose.ts';
import { drawSky } from './art/sky.ts';
import { drawTiles } from './art/tiles.ts';

const ROWS = ['...........', '...........', '..........H', '..........H', '.......^^^H', '###.T.....H', '###########'];
const SCALE = 16 / ROWS[0].length;

const cover: Art = drawing('cover', 16, 9, (context) => {
  const stamp: Stamp = (art, at, { rotation = 0, scale = 1, scaleX = 1 }) =>
    moved(context, { ...at, rotation, scale }, () => {
      context.scale(scaleX, 1);
      art.paint(context);
    });

  moved(context, { x: -8, y: -4.5, scale: 0.7 }, () => drawSky(context, { width: 23, height: 13 }));
  context.translate(-8, -5.2);
  context.scale(SCALE, SCALE);
  stamp(SOOT, { x: 6.6, y: 5.2 }, { scale: 0.6 });
  stamp(FIREBALL, { x: 6.2, y: 5.6 }, { scale: 0.42 });
  drawTiles(context, ROWS);
  stamp(lootArt('HealthPack'), { x: 8.8, y: 5.6 }, {});
  for (let puff = 0; puff < 4; puff++)
    stamp(SMOKE, { x: 3.5 + puff * 0.35, y: 3.5 - puff * 0.07 }, { scale: 0.6 - puff * 0.1 });
  stamp(ROCKETS[0], { x: 5.9, y: 3 }, { rotation: -0.2, scale: 1.1 });
  for (const [x, y] of [
    [4.9, 2.15],
    [3, 2],
  ])
    stamp(TRACERS[1], { x, y }, { rotation: Math.PI });

  const both = { scale: 1.4, wincing: false };
  assemble(stamp, {
    ...both,
    seat: 0,
    centre: { x: 1.7, y: 3.75 },
    aim: -0.2,
    weapon: 'RocketLauncher',
    legs: [0.4, -0.35],
    kick: 0.3,
  });
  assemble(stamp, {
    ...both,
    seat: 1,
    centre: { x: 8.6, y: 2.3 },
    aim: Math.PI + 0.03,
    weapon: 'AssaultRifle',
    legs: [0.9, -0.6],
    kick: 0.8,
  });
});

export default cover;
