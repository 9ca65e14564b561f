import type { JSX } from 'preact';
import { POINTS } from '../../../shared/games/pacghost/maze.ts';
import { BOMB_TURNS, BOMB_WAIT } from '../../../shared/games/pacghost/rules.ts';
import { type Art, paintAt } from '../../viewer/art.ts';
import type { Context } from '../../viewer/brush.ts';
import { GuideSheet, type Legend } from '../../viewer/GuideSheet.tsx';
import { creature } from './art/creatures.ts';
import { COLOURS } from './art/paint.ts';
import { BOMB, CAGE, ICE, PEARL, patch, STAR, THORN } from './art/things.ts';

export function caught(id: number, trap: Art): Art {
  const paint = (context: Context): void => {
    for (const art of [creature(id, undefined, true), trap]) paintAt(context, art, 0, 0);
  };
  return { ...trap, key: `caught ${id}`, paint };
}

const LEGEND: Legend = [
  ["Yellow's Pac, a firefly", creature(0)],
  ["Green's Pac, a beetle", creature(5)],
  ["Yellow's ghost, a wisp", creature(2)],
  ["Green's ghost, a bat", creature(7)],
  [`Positive food: +${POINTS.positive}`, PEARL],
  [`Negative food: ${POINTS.negative}`, THORN],
  [`Power food: +${POINTS.power}`, STAR],
  ['A ghost may bomb', BOMB],
  ['Bomb field', patch(COLOURS.frost, 0)],
  ['A frozen Pac', caught(0, ICE)],
  ['Power field', patch(COLOURS.power, Math.PI / 4)],
  ['A frozen ghost', caught(7, CAGE)],
];

const CONTROLS = (
  <>
    <li>
      The game does not wait for you. Your Pacs graze and your ghosts hunt until you know better. Left alone, a Pac
      takes the nearest food and pays no heed to ghosts: keeping it out of their reach is up to you.
    </li>
    <li>
      Tap a piece, or press <kbd>1</kbd> to <kbd>5</kbd>. Then tap a cell to send it there or a rival Pac to hunt it, or
      steer with the <kbd>Arrows</kbd>.
    </li>
    <li>
      <kbd>G</kbd> puts it back to work, <kbd>H</kbd> holds it still and <kbd>B</kbd> bombs. Every button shows its key.
    </li>
  </>
);

export function Guide(): JSX.Element {
  return (
    <GuideSheet controls={CONTROLS} legend={LEGEND}>
      <p>
        Each side has two Pacs, which eat for points, and three ghosts, which hinder the rival Pacs. Every piece takes
        one step a turn and sees three cells around it. Pacs can leave by one edge and come in by the other; ghosts
        cannot. The higher score at the end wins.
      </p>
      <p>
        A ghost can bomb once in {BOMB_WAIT} turns. The bomb smashes the walls within two cells, and for {BOMB_TURNS}{' '}
        turns it freezes every Pac there, its own side's too. Power food wraps a Pac in a field that freezes every ghost
        near it.
      </p>
      <p>
        Three ghosts that take turns can keep a Pac frozen for good. To free it, bring your other Pac there with power.
      </p>
    </GuideSheet>
  );
}
