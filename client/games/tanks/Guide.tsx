import type { JSX } from 'preact';
import { WALL } from '../../../shared/games/tanks/board.ts';
import { type Art, paintAt } from '../../viewer/art.ts';
import { box, fill, moved } from '../../viewer/brush.ts';
import { GuideSheet, type Legend } from '../../viewer/GuideSheet.tsx';
import { courseArt, sightsArt, WARNING } from './art/markers.ts';
import { mineArt, missileArt } from './art/ordnance.ts';
import { drawing, SAND } from './art/palette.ts';
import { tankIcon } from './art/tank.ts';
import { drawGate, drawWalls } from './art/terrain.ts';

const WALL_ICON = drawing('wall icon', 1.4, 1.4, (context) =>
  moved(context, { x: -0.5, y: -0.5 }, () => drawWalls(context, { width: 1, height: 1, squares: [WALL] })),
);

export function gateIcon(open: boolean): Art {
  return drawing(`gate icon ${open}`, 1, 1, (context) => {
    fill(context, '#272a3a', box(0, -0.55, 0.55, 1.1, 0));
    moved(context, { x: -0.5 }, () => drawGate(context, open));
  });
}

export function onSand(art: Art): Art {
  return drawing(`${art.key} on sand`, 1.1, 1.1, (context) => {
    const tile = box(-0.55, -0.55, 1.1, 1.1, 0.16);
    context.clip(tile);
    fill(context, SAND, tile);
    paintAt(context, art, 0, 0, 1 / art.width);
  });
}

const LEGEND: Legend = [
  ['Ember, with one gun', onSand(tankIcon(0))],
  ['Frost, with two', onSand(tankIcon(1))],
  ['Wall', onSand(WALL_ICON)],
  ['Mine: deadly to both', onSand(mineArt(0))],
  ['Missile, two squares long', onSand(missileArt(1))],
  ['A missile is here next round', onSand(WARNING)],
  ['Gate to the opposite edge', onSand(gateIcon(true))],
  ['Gate that leads into a wall', onSand(gateIcon(false))],
  ['Your next square', onSand(courseArt(false))],
  ['Your next square is fatal', onSand(courseArt(true))],
  ['Where your shot will appear', onSand(sightsArt(0))],
];

const CONTROLS = (
  <>
    <li>
      Drive with the <kbd>Arrows</kbd>, the left pad or a swipe on the field. The last direction you give in a round
      counts, and the tank keeps to it.
    </li>
    <li>
      Fire with <kbd>W</kbd> <kbd>A</kbd> <kbd>S</kbd> <kbd>D</kbd> or the right pad. <kbd>Space</kbd> or the pad’s
      middle fires towards the enemy. One press is one shot, as soon as you are reloaded; <kbd>Esc</kbd> takes it back.
    </li>
  </>
);

export function Guide(): JSX.Element {
  return (
    <GuideSheet controls={CONTROLS} legend={LEGEND}>
      <p>
        Outlive the other tank. Both move one square every round, at the same time, and neither can stop. Each leaves a
        mine on every square it drives off, so turning back is fatal and room soon runs out. A tank that drives over an
        edge comes in at the opposite one.
      </p>
      <p>
        Walls, mines, missiles and collisions all destroy a tank. If both go in the same round, it is a draw. A missile
        appears on the two squares beyond the one you are <em>entering</em>, and then flies two squares a round, over
        mines, until it meets a wall or leaves the board. You can have only one in the air.
      </p>
    </GuideSheet>
  );
}
