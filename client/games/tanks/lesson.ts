import { inFlames } from '../../../shared/games/tanks/battle.ts';
import type { BattleSight } from '../../../shared/games/tanks/sight.ts';
import type { Lesson } from '../../viewer/lesson.ts';

const EMPTY_ROW = '..............';

export default {
  map: [EMPTY_ROW, '.t............', ...Array(8).fill(EMPTY_ROW), '............t.', EMPTY_ROW].join('\n'),
  rival: 'level1',
  steps: [
    {
      title: 'Drive',
      text: 'Your tank is at the top left. It moves one square each second, and can never stop. Drive right.',
      keys: 'Press →.',
      touch: 'Swipe right on the field, or press the right arrow of the Drive pad.',
      startsOn: /^drive R/,
      done: (now, before) => now.tanks[0].x >= before.tanks[0].x + 4,
    },
    {
      title: 'Turn',
      text: 'You leave a mine on every square, and it kills either tank. So you can never turn back. Turn down.',
      keys: 'Press ↓.',
      touch: 'Swipe down.',
      startsOn: /^drive D/,
      done: (now, before) => now.tanks[0].y >= before.tanks[0].y + 2,
    },
    {
      title: 'Fire',
      text: 'A missile is faster than a tank, and you have one in the air at a time. Fire to the right.',
      keys: 'Press D. W, A, S and D each fire one way.',
      touch: 'Press the right arrow of the Fire pad.',
      startsOn: /^fire/,
      done: (now) => now.tanks[0].fired,
    },
    {
      title: 'Cross the edge',
      text: 'An edge without a wall leads to the opposite one. Drive off the left edge.',
      keys: 'Press ←.',
      touch: 'Swipe left.',
      startsOn: /^drive/,
      done: (now, before) => now.tanks[0].move === 'L' && now.tanks[0].x > before.tanks[0].x,
    },
    {
      title: 'Outlast the other tank',
      text: 'Keep room for yourself, and take it from the other tank. Hit it, or last for 30 more turns.',
      keys: 'Steer with the arrows to go on. Space fires towards the enemy.',
      touch: 'Swipe to go on. The Drive pad shows in red the ways that would kill you.',
      startsOn: /^(drive|fire)/,
      done: (now, before) => inFlames(now.tanks[1]) || now.turn >= before.turn + 30,
    },
  ],
} satisfies Lesson<BattleSight>;
