import type { JSX } from 'preact';
import { POINTS } from '../../../shared/games/pacghost/maze.ts';
import { BOMB_TURNS, BOMB_WAIT } from '../../../shared/games/pacghost/rules.ts';
import { type Art, paintAt } from '../../stage/art.ts';
import { Icon } from '../../stage/Icon.tsx';
import { creature } from './art/creatures.ts';
import { COLOURS } from './art/paint.ts';
import { BOMB, CAGE, ICE, PEARL, patch, STAR, THORN } from './art/things.ts';

function caught(id: number, trap: Art): Art {
  const paint = (context: CanvasRenderingContext2D): void => {
    for (const art of [creature(id, undefined, true), trap]) paintAt(context, art, 0, 0);
  };
  return { ...trap, key: `caught ${id}`, paint };
}

const LEGEND: readonly (readonly [Art, string])[] = [
  [creature(0), "Yellow's Pac, a firefly"],
  [creature(5), "Green's Pac, a beetle"],
  [creature(2), "Yellow's ghost, a wisp"],
  [creature(7), "Green's ghost, a bat"],
  [PEARL, `Positive food: +${POINTS.positive}`],
  [THORN, `Negative food: ${POINTS.negative}`],
  [STAR, `Power food: +${POINTS.power}`],
  [BOMB, 'A ghost may bomb'],
  [patch(COLOURS.frost, 0), 'Bomb field'],
  [caught(0, ICE), 'A frozen Pac'],
  [patch(COLOURS.power, Math.PI / 4), 'Power field'],
  [caught(7, CAGE), 'A frozen ghost'],
];

export function Guide(): JSX.Element {
  return (
    <div class="stack">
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
      <ul class="legend">
        {LEGEND.map(([art, meaning]) => (
          <li key={art.key}>
            <Icon art={art} width={42} />
            {meaning}
          </li>
        ))}
      </ul>
      <p>
        <b>Playing.</b> The game does not wait for you. Your Pacs graze and your ghosts hunt until you know better.
        Select a piece (<kbd>1</kbd> to <kbd>5</kbd>), then pick a cell to send it there, pick a rival Pac to hunt it,
        or steer with the arrow keys. <kbd>G</kbd> puts it back to work, <kbd>H</kbd> holds it still and <kbd>B</kbd>{' '}
        bombs. Left alone, a Pac takes the nearest food and pays no heed to ghosts: keeping it out of their reach is up
        to you.
      </p>
      <p>
        Three ghosts that take turns can keep a Pac frozen for good. To free it, bring your other Pac there with power.
      </p>
    </div>
  );
}
