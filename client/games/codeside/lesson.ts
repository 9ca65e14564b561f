import type { Sight } from '../../../shared/games/codeside/sight.ts';
import type { Unit } from '../../../shared/games/codeside/things.ts';
import type { Lesson } from '../../viewer/lesson.ts';

const own = ({ units }: Sight): Readonly<Unit> => units.find(({ seat }) => seat === 0) ?? units[0];

export default {
  map: 'generator Simple',
  options: { ticks: 36_000 },
  rival: 'idle',
  steps: [
    {
      title: 'Run',
      text: 'The other fighter will stand still while you learn. Run a few steps.',
      keys: 'Hold A or D.',
      touch: 'Push the stick left or right.',
      done: (now, before) => Math.abs(own(now).x - own(before).x) >= 3,
    },
    {
      title: 'Jump',
      text: 'The longer you hold a jump, the higher it goes. Ladders are climbed the same way. Jump as high as you can.',
      keys: 'Hold W. S drops through a platform.',
      touch: 'Hold the stick up. Down drops through a platform.',
      done: (now, before) => own(now).y >= own(before).y + 3,
    },
    {
      title: 'Fetch a weapon',
      text: 'You start with nothing. Touch any gun to take it.',
      keys: 'Run and jump to one.',
      touch: 'Run and jump to one.',
      done: (now) => own(now).weapon !== '',
    },
    {
      title: 'Fire',
      text: 'Shots spread when you fire fast or swing your aim. A rocket’s blast hurts you too. Fire a shot.',
      keys: 'Aim with the mouse and click, or let Space aim for you.',
      touch: 'Press Fire, which aims for you.',
      done: ({ events }) => events.some(({ kind, seat }) => kind === 'shot' && seat === 0),
    },
    {
      title: 'Knock the other fighter out',
      text: 'Damage scores, and a knockout scores most. Walls stop bullets, so find a clear line.',
      keys: 'Get close, and hold Space. R reloads early.',
      touch: 'Get close, and hold Fire.',
      done: ({ units }) => units.every(({ seat }) => seat === 0),
    },
  ],
} satisfies Lesson<Sight>;
