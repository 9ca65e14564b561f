import type { JSX } from 'preact';
import {
  DAMAGE,
  DELAY,
  NEUTRAL,
  POWER,
  RESEARCH_ROUNDS,
  ROBOT_TYPES,
  UPGRADES,
} from '../../../shared/games/battlecode/constants.ts';
import { type Art, paintAt } from '../../stage/art.ts';
import { Icon } from '../../stage/Icon.tsx';
import { BUBBLE, FLAGS, HUNGER } from './art/effects.ts';
import { CHASM, MINES, SITE } from './art/ground.ts';
import { sprite } from './art/palette.ts';
import { portraitOf } from './art/robots.ts';
import { nameOf, PURPOSES } from './words.ts';

const SHIELDED = sprite('shielded', BUBBLE.width, (context) => {
  for (const art of [portraitOf('SOLDIER', 1), BUBBLE]) paintAt(context, art, 0, 0);
});
const FLAG = sprite('small flag', 1.3, (context) => paintAt(context, FLAGS[0], -0.2, 0.4));

const LEGEND: readonly (readonly [Art, string])[] = [
  ...ROBOT_TYPES.map((type) => [portraitOf(type, 0), `${nameOf(type)}: ${PURPOSES[type]}`] as const),
  [SHIELDED, 'A soldier of Team B, with shields'],
  [SITE, 'A free encampment square'],
  [MINES[NEUTRAL], 'A neutral mine'],
  [MINES[0], "Team A's mine"],
  [MINES[1], "Team B's mine"],
  [CHASM, 'A void: no way through'],
  [HUNGER, 'Short of power'],
  [FLAG, 'Your rally point'],
];

export function Guide(): JSX.Element {
  return (
    <div class="stack">
      <p>
        Destroy the enemy HQ, with soldiers or with a nuke. The score is each HQ's energon. Soldiers strike the enemies
        next to them, and turn into encampments in {DELAY.capture} rounds. A mine that is not your own does{' '}
        {DAMAGE.mine} damage a round, and the enemy's stay hidden until you step on them. An HQ makes {POWER.hq} power a
        round; every robot needs some, and loses energon without it.
      </p>
      <ul class="legend">
        {LEGEND.map(([art, meaning]) => (
          <li key={art.key}>
            <Icon art={art} width={38} />
            {meaning}
          </li>
        ))}
      </ul>
      <p>
        Team A is round and Team B is square. A ring shows a job: gold for capturing, green for defusing, orange for
        laying a mine, and round an HQ, the nuke. Point at a robot, or tap it, for its energon, bytecodes and indicator
        strings.
      </p>
      <p>Instead of spawning, an HQ can research:</p>
      <ul>
        {UPGRADES.map((upgrade) => (
          <li key={upgrade}>
            <b>{nameOf(upgrade)}</b>, {RESEARCH_ROUNDS[upgrade]} rounds: {PURPOSES[upgrade]}
          </li>
        ))}
      </ul>
      <p>
        <b>Playing.</b> The game does not wait for you. Click a soldier or drag a box round several (<kbd>Shift</kbd>{' '}
        adds), then click where they should go. They find the way, defuse the mines on it, and fight what they meet. To
        capture, choose a building and then an encampment square: the nearest soldier goes. New soldiers gather at the
        rally point, and artillery fires by itself.
      </p>
      <p>
        The wheel or a pinch zooms; the right button or a finger pans. Every button shows its key. Without a mouse, the
        arrow keys move a cursor (<kbd>Shift</kbd> for five squares), <kbd>Enter</kbd> clicks, and <kbd>+</kbd> and{' '}
        <kbd>-</kbd> zoom.
      </p>
    </div>
  );
}
