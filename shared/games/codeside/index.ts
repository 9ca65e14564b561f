import { modelledChances } from '../../game/chances.ts';
import type { Game } from '../../game/contract.ts';
import { levelsOf } from '../../game/levels.ts';
import type { Seat } from '../../game/seats.ts';
import { SEATS } from '../../game/seats.ts';
import { createQuickstart } from './bots/quickstart.ts';
import { createRandom } from './bots/random.ts';
import { createStrong } from './bots/strong/index.ts';
import { LEVELS } from './bots/strong/skill.ts';
import { chanceModel } from './chances.ts';
import { maps } from './map.ts';
import { notation } from './move.ts';
import { narrate, TEAM_NAMES } from './narration.ts';
import { options } from './options.ts';
import { looksLikeOriginalReplay, readOriginalReplay } from './original-replay.ts';
import type { CodeSide } from './parts.ts';
import { createPilot } from './pilot.ts';
import { DEFAULT_PROPERTIES, type Properties } from './properties.ts';
import { playTick } from './rules/tick.ts';
import { layout, sightOf } from './sight.ts';
import { wire } from './wire/index.ts';
import { cloneWorld, digestOf, isOver, outcomeOf, startWorld } from './world.ts';

/** The contest gave a bot 20 ms for each tick that a game could last, and 20 s more. */
function cpuSecondsFor(properties: Properties): number {
  return (20 * properties.max_tick_count + 20_000) / 1000;
}

export const codeside: Game<CodeSide, Seat> = {
  id: 'codeside',
  title: 'CodeSide',
  tagline: 'A platform shooter at sixty ticks a second, with ladders, jump pads, rockets and mines.',
  sides: [
    { name: TEAM_NAMES[0], colour: '#ffab3d' },
    { name: TEAM_NAMES[1], colour: '#3fe0b5' },
  ],
  rulesVersion: 1,
  options,
  maps,

  start: startWorld,
  toMove: (world) => (isOver(world) ? [] : SEATS),
  step: playTick,
  sight: sightOf,
  clone: cloneWorld,
  turn: (world) => world.turn,
  outcome: outcomeOf,
  digest: digestOf,
  narrate,
  chances: (sight) => modelledChances(chanceModel, sight),
  lastTurn: (sight) => sight.properties.max_tick_count,

  layout,
  hidesNothing: true,
  originalReplays: { recognises: looksLikeOriginalReplay, read: readOriginalReplay },
  notation,
  wire,
  clock: { moveMs: 1000, firstMoveMs: 1000, cpuSeconds: cpuSecondsFor(DEFAULT_PROPERTIES), late: 'crash' },
  cpuSeconds: (sight) => cpuSecondsFor(sight.properties),
  tickMs: 1000 / DEFAULT_PROPERTIES.ticks_per_second,
  bots: {
    idle: { create: () => ({ move: () => [] }) },
    random: { create: createRandom },
    quickstart: { create: createQuickstart },
    strong: { create: createStrong },
    ...levelsOf(LEVELS, createStrong),
  },
  pilot: createPilot,
};
