export interface Skill {
  /** How many ticks late it sees where the enemy is, and that a bullet is in the air. */
  readonly reaction: number;
  /** How many tiles above or below the target its aim may stray. */
  readonly stray: number;
  /** The share of a bullet's flight by which it aims ahead of a moving target. */
  readonly lead: number;
  /** The share of a shot's spread that must do harm. */
  readonly worthAShot: number;
  /** It fetches health when it is down to this share. */
  readonly wounded: number;
  readonly range: number;
  readonly safe: number;
  readonly steady: number;
  readonly pistol: number;
  readonly rifle: number;
}

export const STRONG: Skill = {
  reaction: 0,
  stray: 0,
  lead: 0,
  worthAShot: 0.3,
  wounded: 0.7,
  range: 6,
  safe: 4,
  steady: 0.25,
  pistol: 12,
  rifle: 12,
};

export const LEVELS: readonly Skill[] = [
  { ...STRONG, reaction: 40, stray: 4, wounded: 0 },
  { ...STRONG, reaction: 30, stray: 3, wounded: 0.2 },
  { ...STRONG, reaction: 20, stray: 2.2, wounded: 0.3 },
  { ...STRONG, reaction: 13, stray: 1.5, wounded: 0.4 },
  { ...STRONG, reaction: 8, stray: 1, wounded: 0.5 },
  { ...STRONG, reaction: 3, stray: 0.5, wounded: 0.6 },
  STRONG,
  { ...STRONG, lead: 0.5, worthAShot: 0.2 },
];
