import type { Incident } from '../../../shared/games/pacghost/events.ts';
import { isFrozen, pacsOf, sideOf } from '../../../shared/games/pacghost/piece.ts';
import type { MazeSight } from '../../../shared/games/pacghost/sight.ts';
import type { Lesson } from '../../viewer/lesson.ts';

const did = ({ incidents }: MazeSight, kind: Incident['kind']): boolean =>
  incidents.some((incident) => incident.kind === kind && sideOf(incident.piece) === 0);

export default {
  map: 1n,
  options: { turns: 1000 },
  rival: 'random',
  steps: [
    {
      title: 'Steer a Pac',
      text: 'You have two Pacs and three ghosts, and see only what is near them. Pac 1, in the ring at the top, is selected. Steer it about.',
      keys: 'Use the arrows, or W, A, S and D.',
      touch: 'Use the arrow buttons.',
      startsOn: /^1 steer/,
      done: (now, before) => now.turn >= before.turn + 16 && now.pieces[0].place !== before.pieces[0].place,
    },
    {
      title: 'Send it somewhere',
      text: 'A piece finds its own way to a cell that you choose. Send Pac 1 to some food a little way off.',
      keys: 'Click a cell.',
      touch: 'Tap a cell.',
      startsOn: /^[12] go/,
      done: (now, before) => now.turn >= before.turn + 8 && did(now, 'positive'),
    },
    {
      title: 'Let it graze',
      text: 'You cannot steer five pieces at once, so each keeps its order. A grazing Pac looks for good food by itself.',
      keys: 'Press G.',
      touch: 'Press Graze.',
      startsOn: /^[12] graze/,
      done: (now, before) => now.turn >= before.turn + 20 && did(now, 'positive'),
    },
    {
      title: 'Drop a bomb',
      text: 'A ghost’s bomb breaks walls, and freezes any Pac that is near. Select a ghost, and bomb.',
      keys: 'Press 3, and then B.',
      touch: 'Press piece 3, and then Bomb.',
      startsOn: /^[345] bomb now/,
      done: (now) => did(now, 'bomb'),
    },
    {
      title: 'Freeze a rival Pac',
      text: 'A frozen Pac eats nothing. A hunting ghost chases one, and bombs when it is near. Send yours hunting.',
      keys: 'With a ghost selected, press G.',
      touch: 'With a ghost selected, press Hunt.',
      startsOn: /^[345] hunt/,
      done: (now, before) =>
        now.turn >= before.turn + 8 && pacsOf(now.pieces, 1).some((pac) => isFrozen(now.cells, pac)),
    },
  ],
} satisfies Lesson<MazeSight>;
