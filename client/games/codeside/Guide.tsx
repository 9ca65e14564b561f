import type { JSX } from 'preact';
import { TEAM_NAMES } from '../../../shared/games/codeside/narration.ts';
import { type Art, paintAt } from '../../viewer/art.ts';
import { box, type Context, fill, moved } from '../../viewer/brush.ts';
import { GuideSheet, type Legend } from '../../viewer/GuideSheet.tsx';
import { ARMED_LAMP, ARMING_LAMP, lootArt, MINES } from './art/gear.ts';
import { drawing, TEAM_COLOURS } from './art/palette.ts';
import { portrait } from './art/robot.ts';
import { drawTiles } from './art/tiles.ts';

type Paint = (context: Context) => void;

function thing(art: Art): Paint {
  return (context) => paintAt(context, art, 0, 0, 1.1);
}

function tile(symbol: string, y = -0.5): Paint {
  return (context) => moved(context, { x: -0.5, y }, () => drawTiles(context, [symbol]));
}

function mine(lamp: Art): Paint {
  return (context) => {
    paintAt(context, MINES[0], 0, 0.15, 1.4);
    paintAt(context, lamp, 0, -0.13, 1.4);
  };
}

const MEANINGS: Readonly<Record<string, Paint>> = {
  [TEAM_NAMES[0]]: thing(portrait(0)),
  [TEAM_NAMES[1]]: thing(portrait(1)),
  'Where a shot may go': (context) => fill(context, `${TEAM_COLOURS[0].main}77`, 'M-.6 0 .5-.42Q.7 0 .5.42Z'),
  'Wall: stops bullets': tile('#'),
  'Platform: jump or drop through': tile('^', -0.2),
  Ladder: tile('H'),
  'Jump pad: twice as high': tile('T'),
  'Pistol: 20 damage, 8 shots': thing(lootArt('Pistol')),
  'Rifle: 5 damage, 20 quick shots': thing(lootArt('AssaultRifle')),
  'Launcher: 30, and a blast of 50': thing(lootArt('RocketLauncher')),
  'Health pack: heals 50': thing(lootArt('HealthPack')),
  'A mine to pick up': thing(lootArt('Mine')),
  'Mine, arming': mine(ARMING_LAMP),
  'Mine, armed: a blast of 50': mine(ARMED_LAMP),
};

const LEGEND: Legend = Object.entries(MEANINGS).map(([meaning, paint]) => {
  const art = drawing(`legend ${meaning}`, 1.5, 1.5, (context) => {
    const sky = box(-0.75, -0.75, 1.5, 1.5, 0.22);
    context.clip(sky);
    fill(context, '#352868', sky);
    paint(context);
  });
  return [meaning, art];
});

const CONTROLS = (
  <>
    <li>
      <kbd>A</kbd> and <kbd>D</kbd> run. Hold <kbd>W</kbd> to jump or climb, and <kbd>S</kbd> to drop through a platform
      or down a ladder. The <kbd>Arrows</kbd> and the stick do the same.
    </li>
    <li>
      Aim with the mouse and fire with its button, or touch the field. <kbd>Space</kbd>, <kbd>F</kbd> and the Fire
      button aim at the nearest enemy for you.
    </li>
    <li>
      <kbd>R</kbd> reloads, <kbd>E</kbd> swaps your weapon for the one at your feet, and <kbd>Q</kbd> plants a mine.
      With two units, <kbd>C</kbd> switches between them, and a bot plays the other.
    </li>
  </>
);

export function Guide(): JSX.Element {
  return (
    <GuideSheet controls={CONTROLS} legend={LEGEND}>
      <p>
        Run for a weapon, then shoot the other side. You score a point for each point of damage, and 1,000 whenever an
        enemy goes down, whatever the cause. The higher score wins when one side is gone or a minute is up.
      </p>
      <p>
        Firing and turning widen your spread, and a steady aim narrows it. Bullets hurt team-mates too. Blasts hurt
        everyone in their square, even through walls, and a mine goes off for either side.
      </p>
      <p>Over each unit, the upper bar is its health and the lower one its magazine.</p>
    </GuideSheet>
  );
}
