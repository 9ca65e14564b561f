export interface Skill {
  /** How many goals a Pac weighs, nearest first. */
  readonly goals: number;
  /** The chance that a piece notices a turning too late, and runs on past it. */
  readonly overshoot: number;
  /** The chance, in each turn, that a ghost notices that its bomb would be useful. */
  readonly alertness: number;
  /** The cost of a cell that a rival ghost could bomb in its next half, in turns. */
  readonly danger: number;
  /** Whether the ghosts all go for the same Pac, which three can keep frozen for good. */
  readonly gangsUp: boolean;
  /** Whether it takes unseen ground to mirror what it has seen. */
  readonly mirrors: boolean;
}

export const STRONG: Skill = { goals: 40, overshoot: 0, alertness: 1, danger: 3, gangsUp: false, mirrors: false };

export const LEVELS: readonly Skill[] = [
  { ...STRONG, goals: 1, danger: 0, overshoot: 0.6, alertness: 0.02 },
  { ...STRONG, goals: 1, danger: 0, overshoot: 0.5, alertness: 0.04 },
  { ...STRONG, goals: 2, danger: 0, overshoot: 0.4, alertness: 0.08 },
  { ...STRONG, goals: 3, danger: 1, overshoot: 0.3, alertness: 0.15 },
  { ...STRONG, goals: 5, danger: 1, overshoot: 0.2, alertness: 0.25 },
  { ...STRONG, goals: 10, danger: 2, overshoot: 0.1, alertness: 0.5 },
  STRONG,
  { ...STRONG, gangsUp: true, mirrors: true },
];
