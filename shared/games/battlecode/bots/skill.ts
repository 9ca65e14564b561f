export interface Skill {
  /** The chance, in each round, that it notices that its HQ could spawn. */
  readonly attention: number;
  /** How many encampments it takes at most, and how many free soldiers it wants for each. */
  readonly sites: number;
  readonly soldiersPerSite: number;
  /** How many artillery it builds before anything else, where they cover the army's gathering place. */
  readonly guns: number;
  /** The size of army that sets out, and the size at which it falls back. */
  readonly attack: number;
  readonly retreat: number;
  /** How many times stronger than the enemy a group must be to start a fight. */
  readonly odds: number;
}

export const STRONG: Skill = {
  attention: 1,
  sites: 12,
  soldiersPerSite: 3,
  guns: 0,
  attack: 12,
  retreat: 5,
  odds: 1.2,
};

export const LEVELS: readonly Skill[] = [
  { ...STRONG, attention: 0.125, sites: 2, attack: 7, retreat: 3, odds: 0.6 },
  { ...STRONG, attention: 0.18, sites: 3, attack: 8, retreat: 3, odds: 0.85 },
  { ...STRONG, attention: 0.23, sites: 4, attack: 9, retreat: 4, odds: 1.1 },
  { ...STRONG, attention: 0.32, sites: 5, attack: 11, retreat: 4 },
  { ...STRONG, attention: 0.46, sites: 6 },
  { ...STRONG, attention: 0.68, sites: 8 },
  STRONG,
  { ...STRONG, soldiersPerSite: 2, guns: 2, odds: 1.6 },
];
