import { modelledChances } from '../../game/chances.ts';
import type { Game } from '../../game/contract.ts';
import { levelsOf } from '../../game/levels.ts';
import type { Seat } from '../../game/seats.ts';
import { createRandom } from './bots/random.ts';
import { LEVELS } from './bots/skill.ts';
import { createStrong } from './bots/strong.ts';
import { chanceModel } from './chances.ts';
import { generateMap } from './generator.ts';
import { flawsOf, readMap } from './map.ts';
import { cloneMaze, digestOf, outcomeOf, POINTS, startMaze } from './maze.ts';
import { IDLE, notation } from './move.ts';
import { narrate } from './narration.ts';
import type { PacGhost } from './parts.ts';
import { SIDE_COLOURS, SIDE_NAMES } from './piece.ts';
import { createPilot } from './pilot.ts';
import { playHalf } from './rules.ts';
import { layout, sightOf } from './sight.ts';
import { wire } from './wire.ts';

export const pacghost: Game<PacGhost, Seat> = {
  id: 'pacghost',
  title: 'Pac-Ghost Challenge',
  tagline: 'Two Pacs forage in a dark maze while three ghosts bomb its walls and freeze their rivals.',
  sides: [
    { name: SIDE_NAMES[0], colour: SIDE_COLOURS[0] },
    { name: SIDE_NAMES[1], colour: SIDE_COLOURS[1] },
  ],
  rulesVersion: 1,
  options: {
    turns: { kind: 'integer', default: 500, min: 1, max: 10_000, about: 'Turns in a game' },
    powerFood: { kind: 'integer', default: POINTS.power, min: 0, max: 1000, about: 'Points for power food' },
    original: { kind: 'boolean', default: false, about: "The original engine's quirks (power food 20, not 10)" },
  },
  maps: { read: readMap, flaws: flawsOf, generate: generateMap },

  start: startMaze,
  toMove: (maze) => (maze.turn < maze.turns ? [maze.mover] : []),
  step: playHalf,
  sight: sightOf,
  clone: cloneMaze,
  turn: (maze) => maze.turn,
  outcome: outcomeOf,
  digest: digestOf,
  narrate,
  chances: (sight) => modelledChances(chanceModel, sight),
  lastTurn: (sight) => sight.turns,

  layout,
  notation,
  wire,
  clock: { moveMs: 500, firstMoveMs: 2000, late: 'discard' },
  tickMs: 250,
  bots: {
    idle: { create: () => ({ move: () => IDLE }) },
    random: { create: createRandom },
    strong: { create: createStrong },
    ...levelsOf(LEVELS, createStrong),
  },
  pilot: createPilot,
};
