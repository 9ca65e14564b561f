import type { Seat } from '../../game/seats.ts';

export const TEAM_NAMES = ['A', 'B'] as const;
export const TEAM_COLOURS = ['#ff6b5e', '#58a6ff'] as const;

/** Whose a mine is. The numbers are the ordinals of Java's `Team`. */
export type Owner = Seat | typeof NEUTRAL;
export const NEUTRAL = 2;
export const NO_MINE = -1;

/** This list, the upgrades and the directions are in the order of their Java enums. */
export const ROBOT_TYPES = ['HQ', 'SOLDIER', 'MEDBAY', 'SHIELDS', 'ARTILLERY', 'GENERATOR', 'SUPPLIER'] as const;
export type RobotType = (typeof ROBOT_TYPES)[number];

export const BUILDINGS = ROBOT_TYPES.filter(isEncampment);

export const UPGRADES = ['FUSION', 'VISION', 'DEFUSION', 'PICKAXE', 'NUKE'] as const;
export type Upgrade = (typeof UPGRADES)[number];
export type Research = Record<Upgrade, number>;

/** A direction is an index into these three lists. */
export const DIRECTION_NAMES = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW', 'NONE', 'OMNI'] as const;
export const STEP_X = [0, 1, 1, 1, 0, -1, -1, -1, 0, 0] as const;
export const STEP_Y = [-1, -1, 0, 1, 1, 1, 0, -1, 0, 0] as const;
/** The directions that lead somewhere. */
export const COMPASS = [0, 1, 2, 3, 4, 5, 6, 7] as const;

export const MAX_ENERGON: Readonly<Record<RobotType, number>> = {
  HQ: 500,
  SOLDIER: 40,
  MEDBAY: 100,
  SHIELDS: 100,
  ARTILLERY: 100,
  GENERATOR: 100,
  SUPPLIER: 100,
};

export const RESEARCH_ROUNDS: Readonly<Research> = { FUSION: 25, VISION: 25, DEFUSION: 25, PICKAXE: 25, NUKE: 404 };

export const POWER = {
  hq: 40,
  generator: 10,
  /** Taken before each turn. A robot that yields gets up to half of it back. */
  upkeep: 2,
  perBytecode: 0.0001,
  broadcast: 0.03,
  read: 0.003,
  capture: 10,
  hat: 40,
  kept: 0.8,
  keptWithFusion: 0.99,
} as const;

export const DAMAGE = { soldier: 6, shot: 60, splash: 18, mine: 10, starvation: 5, timeLimit: 1 } as const;
export const MINE_SHARE_SHIELDED = 0.9;
export const HEALING = 2;
export const SHIELDS = { gain: 10, decay: 1, cap: 1e8 } as const;

/** In rounds. */
export const DELAY = { spawn: 10, shot: 20, lay: 25, defuse: 12, defuseWithDefusion: 5, capture: 50 } as const;
/** Squared distances. */
export const RANGE = { adjacent: 2, sensor: 14, sensorWithVision: 33, artillery: 63 } as const;

export const BYTECODE_LIMIT = 10_000;
export const LAST_CHANNEL = 65_535;
export const MEMORY_LENGTH = 32;
export const INDICATORS = 3;

export function isEncampment(type: RobotType): boolean {
  return type !== 'HQ' && type !== 'SOLDIER';
}

/** A finished nuke is spent at once, so no team ever has it. */
export function hasUpgrade(research: Readonly<Research>, upgrade: Upgrade): boolean {
  return upgrade !== 'NUKE' && research[upgrade] >= RESEARCH_ROUNDS[upgrade];
}

export function sensorRange(research: Readonly<Research>): number {
  return research.VISION >= RESEARCH_ROUNDS.VISION ? RANGE.sensorWithVision : RANGE.sensor;
}

export function defuseDelay(research: Readonly<Research>): number {
  return hasUpgrade(research, 'DEFUSION') ? DELAY.defuseWithDefusion : DELAY.defuse;
}

export function defuseRange(research: Readonly<Research>): number {
  return hasUpgrade(research, 'DEFUSION') ? sensorRange(research) : RANGE.adjacent;
}
