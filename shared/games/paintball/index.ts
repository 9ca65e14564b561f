import { modelledChances } from '../../game/chances.ts';
import type { Game } from '../../game/contract.ts';
import { levelsOf } from '../../game/levels.ts';
import type { Seat } from '../../game/seats.ts';
import { SEATS } from '../../game/seats.ts';
import { createRandom } from './bots/random.ts';
import { LEVELS } from './bots/skill.ts';
import { createStrong } from './bots/strong.ts';
import { chanceModel } from './chances.ts';
import { IDLE } from './commands.ts';
import { cloneField, digestOf, outcomeOf, startField } from './field.ts';
import { generateMap } from './generator.ts';
import { flawsOf, readMap } from './map.ts';
import { narrate, TEAM_NAMES } from './narration.ts';
import type { Paintball } from './parts.ts';
import { playRound } from './rules/round.ts';
import { layout, sightOf } from './sight.ts';
import { notation, wire } from './wire.ts';

export const paintball: Game<Paintball, Seat> = {
  id: 'paintball',
  title: 'Paintball Panic',
  tagline: 'Four children a side hunt each other through the fog, with paint, shields and flags.',
  sides: [
    { name: TEAM_NAMES[0], colour: '#ff6b5e' },
    { name: TEAM_NAMES[1], colour: '#58a9ff' },
  ],
  rulesVersion: 1,
  options: { turns: { kind: 'integer', default: 150, min: 1, max: 1000, about: 'Rounds in a game' } },
  maps: { read: readMap, flaws: flawsOf, generate: generateMap },

  start: startField,
  toMove: (field) => (field.turn < field.turns ? SEATS : []),
  step: playRound,
  sight: sightOf,
  clone: cloneField,
  turn: (field) => field.turn,
  outcome: outcomeOf,
  digest: digestOf,
  narrate,
  chances: (sight) => modelledChances(chanceModel, sight),
  lastTurn: (sight) => sight.turns,

  layout,
  notation,
  wire,
  clock: { moveMs: 500, firstMoveMs: 1000, late: 'discard' },
  tickMs: 500,
  bots: {
    idle: { create: () => ({ move: () => [IDLE, IDLE, IDLE, IDLE] }) },
    random: { create: createRandom },
    strong: { create: createStrong },
    ...levelsOf(LEVELS, createStrong),
  },
};
