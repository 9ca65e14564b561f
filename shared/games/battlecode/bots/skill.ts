export interface Skill {
  /** The chance, in each round, that it notices that its HQ is ready for an order. */
  readonly attention: number;
  /** How many encampments it takes at most. */
  readonly sites: number;
  /** The size of army that sets out, and the size at which it falls back. */
  readonly attack: number;
  readonly retreat: number;
  /** How many times stronger than the enemy a group must be to start a fight. */
  readonly odds: number;
  /** How far along the way to the enemy the army gathers. */
  readonly rally: number;
  readonly perSite: number;
  readonly guns: number;
  readonly lead: number;
}

export const STRONG: Skill = {
  attention: 1,
  sites: 12,
  attack: 12,
  retreat: 5,
  odds: 1.2,
  rally: 0.3,
  perSite: 3,
  guns: 0,
  lead: 3,
};

export const LEVELS: readonly Skill[] = [
  { ...STRONG, attention: 0.05, sites: 0, attack: 4, retreat: 1, odds: 0 },
  { ...STRONG, attention: 0.07, sites: 1, attack: 5, retreat: 2, odds: 0 },
  { ...STRONG, attention: 0.1, sites: 2, attack: 6, retreat: 2, odds: 0.5 },
  { ...STRONG, attention: 0.15, sites: 3, attack: 8, retreat: 3, odds: 0.8 },
  { ...STRONG, attention: 0.25, sites: 4, attack: 10, retreat: 4 },
  { ...STRONG, attention: 0.45, sites: 6 },
  STRONG,
  { ...STRONG, guns: 2, attack: 18 },
];
