export interface Skill {
  /** How many rounds a search may play out for one move. */
  readonly budget: number;
  /** How many rounds ahead it looks at most. */
  readonly depth: number;
  /** By how much it may overrate a direction, at about two to a square of room. */
  readonly misjudgement: number;
  /** The share of rounds in which it thinks of shots, its own or the enemy's. */
  readonly attention: number;
  /** From 0 to 1: how far it counts on the enemy driving as a careful player would, rather than on the worst. */
  readonly trust: number;
}

export const STRONG: Skill = { budget: 900, depth: 16, misjudgement: 0, attention: 1, trust: 0 };

export const LEVELS: readonly Skill[] = [
  { ...STRONG, depth: 1, misjudgement: 900, attention: 0.03 },
  { ...STRONG, depth: 1, misjudgement: 260, attention: 0.2 },
  { ...STRONG, depth: 1, misjudgement: 100, attention: 0.48 },
  { ...STRONG, depth: 1, misjudgement: 38, attention: 0.74 },
  { ...STRONG, depth: 1, misjudgement: 10, attention: 0.95 },
  { ...STRONG, depth: 2, misjudgement: 5 },
  STRONG,
  { ...STRONG, budget: 1200, trust: 0.9 },
];
