export interface Skill {
  /** How many ticks late it sees where the enemy is, and that a bullet is in the air. */
  readonly reaction: number;
  /** How many tiles above or below the target its aim may stray. */
  readonly stray: number;
  /** How many new ways to move it tries in a tick. */
  readonly freshPlans: number;
  /** It fetches health when it is down to this share. */
  readonly wounded: number;
  /** Whether it aims at the middle of where the target could dodge to, rather than at where it is. */
  readonly anticipates: boolean;
  /** Turning widens the spread, so the aim rests while it passes within this many tiles of its mark. */
  readonly steady: number;
  /** What a tick of falling costs, in strides, since a falling unit cannot jump clear of a bullet. */
  readonly costOfFalling: number;
}

export const STRONG: Skill = {
  reaction: 0,
  stray: 0,
  freshPlans: 4,
  wounded: 0.7,
  anticipates: false,
  steady: 0.25,
  costOfFalling: 0.3,
};

export const LEVELS: readonly Skill[] = [
  { ...STRONG, reaction: 22, stray: 2.4, freshPlans: 2, wounded: 0.3 },
  { ...STRONG, reaction: 14, stray: 1.8, freshPlans: 2, wounded: 0.4 },
  { ...STRONG, reaction: 8, stray: 1.2, freshPlans: 2, wounded: 0.5 },
  { ...STRONG, reaction: 5, stray: 0.8, freshPlans: 2, wounded: 0.55 },
  { ...STRONG, reaction: 3, stray: 0.55, freshPlans: 3, wounded: 0.6 },
  { ...STRONG, reaction: 1, stray: 0.4, freshPlans: 3, wounded: 0.6 },
  STRONG,
  { ...STRONG, wounded: 0.9, anticipates: true, steady: 0.4, costOfFalling: 2 },
];
