import { FIELD_REACH } from '../board.ts';

export interface Skill {
  /** How many goals a Pac weighs, nearest first. */
  readonly goals: number;
  /** The chance that a piece notices a turning too late, and runs on past it. */
  readonly overshoot: number;
  /** The chance, in each turn, that a ghost notices that its bomb would be useful. */
  readonly alertness: number;
  /** The cost of a cell that a rival ghost could bomb in its next half, in turns. */
  readonly danger: number;
  /** How near a ghost tries to get to its prey. */
  readonly closesTo: number;
  /** Whether a Pac prefers food far from the rival's ghosts, and gives up what a rival Pac will reach first. */
  readonly watchesRivals: boolean;
}

export const STRONG: Skill = {
  goals: 40,
  overshoot: 0,
  alertness: 1,
  danger: 3,
  closesTo: FIELD_REACH - 1,
  watchesRivals: false,
};

export const LEVELS: readonly Skill[] = [
  { ...STRONG, goals: 1, danger: 0, overshoot: 0.56, alertness: 0.03 },
  { ...STRONG, goals: 1, danger: 0, overshoot: 0.46, alertness: 0.05 },
  { ...STRONG, goals: 2, danger: 0, overshoot: 0.37, alertness: 0.09 },
  { ...STRONG, goals: 3, danger: 1, overshoot: 0.28, alertness: 0.16 },
  { ...STRONG, goals: 5, danger: 1, overshoot: 0.18, alertness: 0.28 },
  { ...STRONG, goals: 10, danger: 2, overshoot: 0.085, alertness: 0.55 },
  STRONG,
  { ...STRONG, closesTo: 0, watchesRivals: true },
];
