import { SIZE, stepCount } from '../../../shared/games/paintball/board.ts';
import { type Child, teamOf } from '../../../shared/games/paintball/child.ts';
import type { Incident } from '../../../shared/games/paintball/events.ts';
import type { FieldSight } from '../../../shared/games/paintball/sight.ts';
import type { Lesson } from '../../viewer/lesson.ts';

/** Open ground, with a pile of balls near each corner. */
const THINGS: Readonly<Record<string, string>> = { '5 5': 'P30', '5 25': 'P30', '25 5': 'P30', '25 25': 'P30' };
const LINES = [...Array(SIZE).keys()];

const team = ({ children }: FieldSight): Readonly<Child>[] => children.filter(({ id }) => teamOf(id) === 0);

const furthestWalk = (now: FieldSight, before: FieldSight): number =>
  Math.max(...team(now).map((child, line) => stepCount(child, team(before)[line])));

const did = ({ incidents }: FieldSight, kind: Incident['kind']): boolean =>
  incidents.some((incident) => incident.kind === kind && teamOf(incident.child) === 0);

export default {
  map: LINES.map((y) => LINES.map((x) => THINGS[`${x} ${y}`] ?? '.').join(' ')).join('\n'),
  rival: 'idle',
  steps: [
    {
      title: 'Move',
      text: 'Your four children start at the bottom left. Nothing happens until you end the turn. Move the selected child.',
      keys: 'Click a cell near it, and press Enter.',
      touch: 'Tap a cell near it, and press End turn.',
      done: (now, before) => furthestWalk(now, before) > 0,
    },
    {
      title: 'Launch a ball',
      text: 'A ball flies to the cell that you aim at, and trees and walls can stop it. Try a shot at the empty grass.',
      keys: 'Press L, click a cell, and press Enter.',
      touch: 'Press Launch, tap a cell, and press End turn.',
      done: ({ flights }) => flights.some((flight) => flight.team === 0),
    },
    {
      title: 'Crouch',
      text: 'A crouching child is hard to hit, but slow. Crouch with one.',
      keys: 'Press C, and then Enter. C stands it up again.',
      touch: 'Press Crouch, and then End turn.',
      done: (now) => team(now).some(({ crouching }) => crouching),
    },
    {
      title: 'Plant a flag',
      text: 'A flag scores, and lets you see the ground around it. Plant one with a child that is standing.',
      keys: 'Choose a child with 1 to 4. Press F, click an empty cell beside it, and press Enter.',
      touch: 'Choose a child. Press Plant, tap an empty cell beside it, and press End turn.',
      done: (now) => did(now, 'plant'),
    },
    {
      title: 'Find the other team',
      text: 'You see only what is near you. Blue waits at the top right. A child keeps walking to a far cell, turn after turn.',
      keys: 'Send a standing child towards the top right, and press Enter until you see Blue.',
      touch: 'Send a standing child towards the top right, and press End turn until you see Blue.',
      done: ({ children }) => children.some(({ id }) => teamOf(id) === 1),
    },
    {
      title: 'Score a hit',
      text: 'Hits score the most, and the higher score wins. Hit a blue child.',
      keys: 'Choose the child that is near, click a blue one, and press Enter.',
      touch: 'Choose the child that is near, tap a blue one, and press End turn.',
      done: ({ incidents }) =>
        incidents.some(({ kind, child }) => teamOf(child) === 1 && ['burst', 'bounce', 'splatter'].includes(kind)),
    },
  ],
} satisfies Lesson<FieldSight>;
