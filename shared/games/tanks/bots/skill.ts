export interface Skill {
  /** How many rounds a search may play out for one move. */
  readonly budget: number;
  /** How many rounds ahead it looks at most. */
  readonly depth: number;
  /** By how much it may overrate a direction, at about two to a square of room. */
  readonly misjudgement: number;
  /** The share of rounds in which it thinks of shots, its own or the enemy's. */
  readonly attention: number;
  /** Whether it drops a move as soon as one reply makes it worse than another, which leaves more for the rest. */
  readonly prunes: boolean;
}

export const STRONG: Skill = { budget: 900, depth: 16, misjudgement: 0, attention: 1, prunes: false };

export const LEVELS: readonly Skill[] = [
  { ...STRONG, depth: 1, misjudgement: 400, attention: 0.1 },
  { ...STRONG, depth: 1, misjudgement: 120, attention: 0.4 },
  { ...STRONG, depth: 1, misjudgement: 50, attention: 0.65 },
  { ...STRONG, depth: 1, misjudgement: 20, attention: 0.85 },
  { ...STRONG, depth: 1, misjudgement: 6 },
  { ...STRONG, depth: 2, misjudgement: 3 },
  { ...STRONG, budget: 500, prunes: true },
  { ...STRONG, budget: 5000, prunes: true },
];
