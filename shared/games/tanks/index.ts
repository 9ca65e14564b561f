import { modelledChances } from '../../game/chances.ts';
import type { Game } from '../../game/contract.ts';
import { levelsOf } from '../../game/levels.ts';
import type { Seat } from '../../game/seats.ts';
import { SEATS } from '../../game/seats.ts';
import { cloneBattle, digestOf, isOver, outcomeOf, startBattle } from './battle.ts';
import { createRandom } from './bots/random.ts';
import { LEVELS } from './bots/skill.ts';
import { createStrong } from './bots/strong.ts';
import { chanceModel } from './chances.ts';
import { generateMap } from './generator.ts';
import { EMPTY_JOYSTICK, notation } from './joystick.ts';
import { flawsOf, readMap } from './map.ts';
import { narrate, TANK_NAMES } from './narration.ts';
import type { Tanks } from './parts.ts';
import { createPilot } from './pilot.ts';
import { playRound } from './round.ts';
import { layout, sightOf } from './sight.ts';
import { wire } from './wire.ts';

export const tanks: Game<Tanks, Seat> = {
  id: 'tanks',
  title: 'Tanks',
  tagline: 'Two tanks that cannot stop lay mines wherever they go, and fire missiles twice their size.',
  sides: [
    { name: TANK_NAMES[0], colour: '#ff7a4d' },
    { name: TANK_NAMES[1], colour: '#45c4f5' },
  ],
  rulesVersion: 1,
  options: { swapStarts: { kind: 'boolean', default: false, about: 'Exchange the starting squares' } },
  maps: { read: readMap, flaws: flawsOf, generate: generateMap },

  start: startBattle,
  toMove: (battle) => (isOver(battle) ? [] : SEATS),
  step: playRound,
  sight: sightOf,
  clone: cloneBattle,
  turn: (battle) => battle.turn,
  outcome: outcomeOf,
  digest: digestOf,
  narrate,
  chances: (sight) => modelledChances(chanceModel, sight),
  hidesNothing: true,

  layout,
  notation,
  wire,
  clock: { moveMs: 1000, firstMoveMs: 15_000, late: 'latch' },
  tickMs: 1000,
  bots: {
    idle: { create: () => ({ move: () => EMPTY_JOYSTICK }) },
    random: { create: createRandom },
    strong: { create: createStrong },
    ...levelsOf(LEVELS, createStrong),
  },
  pilot: createPilot,
};
