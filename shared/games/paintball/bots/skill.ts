export interface Skill {
  /** The chance that a launch goes wide. */
  readonly wobble: number;
  /** The share of rounds in which a child notices a shot, an item in reach or the need for its shield. */
  readonly attention: number;
  /** A ball is kept unless it is expected to gain this many points. From afar it pays to walk closer first. */
  readonly ballPrice: { readonly near: number; readonly far: number };
  /** What a hunt is worth, in paintballs. */
  readonly huntWorth: number;
  readonly range: number;
  readonly caution: number;
  readonly raise: number;
  readonly lower: number;
  readonly urgent: number;
  readonly plants: boolean;
}

export const STRONG: Skill = {
  wobble: 0,
  attention: 1,
  ballPrice: { near: 20, far: 26 },
  huntWorth: 14,
  range: 4,
  caution: 0.7,
  raise: 0.6,
  lower: 0.2,
  urgent: 30,
  plants: true,
};

export const LEVELS: readonly Skill[] = [
  { ...STRONG, wobble: 0.7, attention: 0.4 },
  { ...STRONG, wobble: 0.55, attention: 0.5 },
  { ...STRONG, wobble: 0.42, attention: 0.6 },
  { ...STRONG, wobble: 0.3, attention: 0.7 },
  { ...STRONG, wobble: 0.2, attention: 0.8 },
  { ...STRONG, wobble: 0.1, attention: 0.9 },
  STRONG,
  { ...STRONG, plants: false, ballPrice: { near: 24, far: 28 } },
];
