import type { JSX } from 'preact';
import { SEATS } from '../../../shared/game/seats.ts';
import {
  ADAPTER,
  BASIC_LAUNCHER,
  BLUE_FLAG,
  HIGH_WALL,
  LOW_WALL,
  pile,
  RAPID_LAUNCHER,
  RED_FLAG,
  SHIELD,
  TREE,
} from '../../../shared/games/paintball/board.ts';
import { FLAG_COST } from '../../../shared/games/paintball/child.ts';
import { POINTS } from '../../../shared/games/paintball/events.ts';
import { STREAK_ROUNDS } from '../../../shared/games/paintball/rules/round.ts';
import type { Art } from '../../viewer/art.ts';
import { box, type Context, fill, oval } from '../../viewer/brush.ts';
import { GuideSheet, type Legend } from '../../viewer/GuideSheet.tsx';
import { AT_EASE, childSprite, type Pose } from './art/child.ts';
import { drawRope, SHADINGS, shade } from './art/ground.ts';
import { GRASS } from './art/lawn.ts';
import { BALLS, BURSTS, QUESTION, splatSprite } from './art/paint.ts';
import { sprite } from './art/sprite.ts';
import { thingSprite } from './art/things.ts';
import { SCENE_CENTRE } from './geometry.ts';

export function rivals(pose: Partial<Pose>): Art[] {
  return [
    childSprite({ ...AT_EASE, id: 0, heading: 7, ...pose }),
    childSprite({ ...AT_EASE, id: 7, heading: 5, ...pose }),
  ];
}

export function things(...cells: number[]): Art[] {
  return cells.flatMap((cell) => thingSprite(cell) ?? []);
}

function swatch(key: string, draw: (context: Context, region: Path2D) => void): Art {
  return sprite(`swatch ${key}`, [1.3, 1.3, 1.3], (context) => {
    fill(context, GRASS, box(-1.2, -1.2, 2.4, 2.4, 0.4));
    context.translate(-SCENE_CENTRE.x, -SCENE_CENTRE.y);
    draw(context, oval(SCENE_CENTRE.x, SCENE_CENTRE.y, 0.95));
  });
}

const LEGEND: Legend = [
  ['Standing: Red, Blue', ...rivals({})],
  ['Crouching', ...rivals({ crouching: true })],
  ['Defending', ...rivals({ shield: true, defending: true })],
  ['Crouching and defending', ...rivals({ shield: true, defending: true, crouching: true })],
  ['Ball in flight', ...BALLS],
  ['Bursting ball', ...BURSTS],
  ['Splatter', ...SEATS.map((team) => splatSprite(team, 1))],
  ['Flags', ...things(RED_FLAG, BLUE_FLAG)],
  ['Domains', ...SEATS.map((team) => swatch(`domain ${team}`, (context, region) => drawRope(context, region, team)))],
  [
    'Seen by Red, Blue, both',
    ...SHADINGS.map((_, kind) => swatch(`sight ${kind}`, (context, region) => shade(context, region, kind))),
  ],
  ['Tree: stops every ball', ...things(TREE)],
  ['High wall: stops balls lower down', ...things(HIGH_WALL)],
  ['Low wall: cover for crouching', ...things(LOW_WALL)],
  ['Paintballs', ...things(pile(20))],
  ['Shield', ...things(SHIELD)],
  ['Rapid-fire adapter', ...things(ADAPTER)],
  ['Basic launcher', ...things(BASIC_LAUNCHER)],
  ['Rapid launcher: three balls', ...things(RAPID_LAUNCHER)],
  ['Cancelled command', QUESTION],
];

const CONTROLS = (
  <>
    <li>
      Tap a child, or press <kbd>1</kbd> to <kbd>4</kbd>. Then tap a cell to walk, an enemy to shoot or an item to pick
      it up. A far cell is a standing order: the child walks on each turn until it arrives or gets another.
    </li>
    <li>
      For anything else, choose a command first. Its button shows its key. With Launch, a rapid launcher takes two
      targets. <kbd>D</kbd> again changes what to drop, and <kbd>[</kbd> <kbd>]</kbd> how many balls.
    </li>
    <li>
      The <kbd>Arrows</kbd> move a cursor, five cells with <kbd>Shift</kbd>. <kbd>Enter</kbd> chooses its cell and{' '}
      <kbd>Esc</kbd> puts it away. With no cursor or command waiting, <kbd>Enter</kbd> ends the turn. If the clock runs
      out, the orders given so far are played.
    </li>
  </>
);

export function Guide(): JSX.Element {
  return (
    <GuideSheet controls={CONTROLS} legend={LEGEND}>
      <p>
        Each round, both teams give one command to each of their four children, and all are carried out at once. The
        higher score at the end wins, and the larger domain breaks a tie. You see only the cells less than 8 from your
        children, and your flags’ domain. Dim ground is as you last saw it, and a faint enemy is where it last was.
      </p>

      <ul>
        <li>
          A ball <b>bursts</b> on a child in the first half of its flight (+{POINTS.burst}) and only <b>hits</b> later
          (+{POINTS.bounce}), so aim beyond your enemy. One that lands next to an enemy <b>splatters</b> it (+
          {POINTS.splatter}). Hitting a team-mate costs {-POINTS.friendly}.
        </li>
        <li>
          A raised <b>shield</b> blocks a ball (+{POINTS.shield}), and <b>crouching</b> ducks under a fast one. Both
          slow a child down and stop it shooting.
        </li>
        <li>
          A <b>flag</b> costs {FLAG_COST} balls (+{POINTS.plant}). Staying unpainted for {STREAK_ROUNDS} rounds earns +
          {POINTS.streak}. Balls, shields and rapid launchers in hand score at the end.
        </li>
      </ul>
    </GuideSheet>
  );
}
