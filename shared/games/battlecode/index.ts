import { modelledChances } from '../../game/chances.ts';
import type { Game, Outcome } from '../../game/contract.ts';
import { levelsOf } from '../../game/levels.ts';
import { perSeat, type Seat } from '../../game/seats.ts';
import { Allowance } from './allowance.ts';
import { createRandom } from './bots/random.ts';
import { LEVELS } from './bots/skill.ts';
import { createStrong } from './bots/strong.ts';
import { chanceModel } from './chances.ts';
import { TEAM_COLOURS, TEAM_NAMES } from './constants.ts';
import { battleDebugger } from './debugger.ts';
import { flawsOf } from './flaws.ts';
import { generateMap } from './generator.ts';
import { readMap } from './map.ts';
import { IDLE } from './move.ts';
import { narrate } from './narration.ts';
import { notation } from './notation.ts';
import type { Battlecode } from './parts.ts';
import { createPilot } from './pilot/index.ts';
import { playStep } from './round.ts';
import { scoresFor, sightOf } from './sensing.ts';
import { layout } from './sight.ts';
import { startWorld } from './start.ts';
import { wire } from './wire.ts';
import { cloneWorld, digestOf, type World } from './world.ts';

const ALONE: readonly (readonly Seat[])[] = [[0], [1]];

export const battlecode: Game<Battlecode, Seat> = {
  id: 'battlecode',
  title: 'Battlecode 2013',
  tagline: 'Robot armies clear mines, capture encampments and race a nuke to bring down the enemy HQ.',
  sides: perSeat((seat) => ({ name: `Team ${TEAM_NAMES[seat]}`, colour: TEAM_COLOURS[seat] })),
  rulesVersion: 1,
  options: {
    rounds: { kind: 'integer', default: 0, min: 0, max: 10_000, about: 'Stop after this many rounds (0: play it out)' },
    debugMethods: { kind: 'boolean', default: false, about: "Run Java players' debug_ methods" },
    'controlBits*': { kind: 'text', default: '', about: "Java robots' control bits; controlBits.ID for one robot" },
    'bc.testing.*': { kind: 'text', default: '', about: 'A system property for Java players' },
  },
  maps: { read: readMap, flaws: flawsOf, generate: generateMap, seedOf: (map) => BigInt(map.seed) },

  start: startWorld,
  toMove: (world) => (world.over ? [] : ALONE[world.robots[world.cursor].team]),
  step: playStep,
  sight: sightOf,
  clone: cloneWorld,
  turn: (world) => world.round,
  outcome: outcomeOf,
  digest: digestOf,
  narrate,
  chances: (sight) => modelledChances(chanceModel, sight),
  lastTurn: (sight) => sight.turns,

  layout,
  notation,
  wire,
  clock: { moveMs: 100, firstMoveMs: 5000, late: 'discard' },
  tickMs: 200,
  bots: {
    idle: { create: () => ({ move: () => IDLE }) },
    random: { create: createRandom },
    strong: { create: createStrong },
    ...levelsOf(LEVELS, createStrong),
  },
  allowance: () => new Allowance(),
  debugger: battleDebugger,
  pilot: createPilot,
};

function outcomeOf(world: World): Outcome<Seat> {
  const { victory, teams } = world;
  return {
    winner: victory?.winner ?? null,
    reason: victory?.reason ?? 'unfinished',
    scores: scoresFor(world, 'all'),
    alerts: perSeat((seat) => teams[seat].alerts),
    memories: perSeat((seat) => (teams[seat].memory.some(Boolean) ? teams[seat].memory.join() : '')),
  };
}
