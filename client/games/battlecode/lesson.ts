import { distanceSquared } from '../../../shared/games/battlecode/board.ts';
import { mapOfRows } from '../../../shared/games/battlecode/generator.ts';
import type { BattleSight, RobotView } from '../../../shared/games/battlecode/sight.ts';
import type { Lesson } from '../../viewer/lesson.ts';

const ROWS = [
  ...['....................', '.......@............', '....................', '...a................'],
  ...['....................', '....................', '....................', '.@.........oo.......'],
  ...['..........oo........', '.........oo.........', '.........oo.........', '........oo..........'],
  ...['.......oo.........@.', '....................', '....................', '....................'],
  ...['................b...', '....................', '............@.......', '....................'],
];

const own = ({ robots }: BattleSight): RobotView[] => robots.filter(({ team }) => team === 0);

export default {
  map: mapOfRows(ROWS, 1),
  rival: 'idle',
  steps: [
    {
      title: 'Gather an army',
      text: 'Your HQ, at the top left, makes a soldier every ten rounds. Choose a rally point a few squares away, and three will gather.',
      keys: 'Press R, and click a square.',
      touch: 'Press Rally, and tap a square.',
      startsOn: /^rally/m,
      done: (now) => own(now).filter(({ type }) => type === 'SOLDIER').length >= 3,
    },
    {
      title: 'Capture an encampment',
      text: 'A soldier can turn a gold square into a building, which takes 50 rounds. A supplier makes soldiers come sooner.',
      keys: 'Click Supplier, and then a gold square.',
      touch: 'Press Supplier, and then tap a gold square.',
      startsOn: /^capture/m,
      done: (now) => own(now).some(({ type }) => type !== 'HQ' && type !== 'SOLDIER'),
    },
    {
      title: 'Research',
      text: 'The HQ can research instead of spawning. Defusion lets soldiers clear mines from afar. The nuke wins, but takes 404 rounds.',
      keys: 'Press D.',
      touch: 'Press Defusion.',
      startsOn: /^research DEFUSION/m,
      done: ({ teams: [team] }) => team.DEFUSION >= 25,
    },
    {
      title: 'March',
      text: 'Soldiers clear the mines in their way, and fight what they meet. Send them all to the middle of the map.',
      keys: 'Press A, and click a square.',
      touch: 'Press All, and tap a square.',
      startsOn: /^go/m,
      done: (now, before) =>
        own(now).some((robot) => own(before).some((was) => was.id === robot.id && distanceSquared(was, robot) >= 9)),
    },
    {
      title: 'Destroy the other HQ',
      text: 'That wins the game. The more soldiers stand beside it, the sooner it falls.',
      keys: 'Press A, and then X.',
      touch: 'Press All, and then Attack.',
      startsOn: /^go/m,
      done: ({ scores }) => scores[1] <= 0,
    },
  ],
} satisfies Lesson<BattleSight>;
