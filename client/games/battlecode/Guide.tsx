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
import { paintAt } from '../../viewer/art.ts';
import { GuideSheet, type Legend } from '../../viewer/GuideSheet.tsx';
import { BUBBLE, FLAGS, NO_POWER } from './art/effects.ts';
import { CHASM, MINES, SITE } from './art/ground.ts';
import { sprite } from './art/palette.ts';
import { portraitOf } from './art/robots.ts';
import { nameOf, PURPOSES } from './words.ts';

const SHIELDED = sprite('shielded', BUBBLE.width, (context) => {
  for (const art of [portraitOf('SOLDIER', 1), BUBBLE]) paintAt(context, art, 0, 0);
});
const FLAG = sprite('small flag', 1.3, (context) => paintAt(context, FLAGS[0], -0.2, 0.4));

const LEGEND: Legend = [
  ...ROBOT_TYPES.map((type) => [`${nameOf(type)}: ${PURPOSES[type]}`, portraitOf(type, 0)] as const),
  ['A soldier of Team B, with shields', SHIELDED],
  ['A free encampment square', SITE],
  ['A neutral mine', MINES[NEUTRAL]],
  ["Team A's mine", MINES[0]],
  ["Team B's mine", MINES[1]],
  ['A void: no way through', CHASM],
  ['Short of power', NO_POWER],
  ['Your rally point', FLAG],
];

const CONTROLS = (
  <>
    <li>
      The game does not wait for you. Tap a soldier or drag a box round several (<kbd>Shift</kbd> adds), then tap where
      they should go. They find the way, defuse the mines on it, and fight what they meet.
    </li>
    <li>
      To capture, choose a building and then an encampment square: the nearest soldier goes. New soldiers gather at the
      rally point, and artillery fires by itself. Every button shows its key.
    </li>
    <li>
      The <kbd>Arrows</kbd> move a cursor, five squares with <kbd>Shift</kbd>. <kbd>Enter</kbd> chooses its square.
    </li>
  </>
);

export function Guide(): JSX.Element {
  return (
    <GuideSheet controls={CONTROLS} legend={LEGEND}>
      <p>
        Destroy the enemy HQ, with soldiers or with a nuke. The score is each HQ's energon. Soldiers strike the enemies
        next to them, and turn into encampments in {DELAY.capture} rounds. A mine that is not your own does{' '}
        {DAMAGE.mine} damage a round, and the enemy's stay hidden until you step on them. An HQ makes {POWER.hq} power a
        round; every robot needs some, and loses energon without it.
      </p>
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
    </GuideSheet>
  );
}
