export interface Skill {
  /** The chance that a launch goes wide. */
  readonly wobble: number;
  /** The share of rounds in which a child notices a shot, an item in reach or the need for its shield. */
  readonly attention: number;
  /** A ball is kept unless it is expected to gain this many points. From afar it pays to walk closer first. */
  readonly ballPrice: { readonly near: number; readonly far: number };
  /** What a hunt is worth, in paintballs. */
  readonly huntWorth: number;
  /** A hunter closes in to this many steps or fewer. Within 4, no child can dodge a fast ball. */
  readonly huntingRange: number;
  /** For an armed child: steps of detour that are worth one ball less of exposure. */
  readonly caution: number;
  /** Whether it spends balls on flags. */
  readonly plants: boolean;
}

export const STRONG: Skill = {
  wobble: 0,
  attention: 1,
  ballPrice: { near: 20, far: 26 },
  huntWorth: 14,
  huntingRange: 4,
  caution: 0.7,
  plants: true,
};

export const LEVELS: readonly Skill[] = [
  { ...STRONG, wobble: 0.55, attention: 0.5 },
  { ...STRONG, wobble: 0.46, attention: 0.57 },
  { ...STRONG, wobble: 0.37, attention: 0.65 },
  { ...STRONG, wobble: 0.28, attention: 0.73 },
  { ...STRONG, wobble: 0.19, attention: 0.82 },
  { ...STRONG, wobble: 0.09, attention: 0.91 },
  STRONG,
  { ...STRONG, ballPrice: { near: 25, far: 30 }, huntWorth: 24, huntingRange: 2, caution: 0.2, plants: false },
];
