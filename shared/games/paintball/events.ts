import type { Seat } from '../../game/seats.ts';
import type { Point } from './board.ts';

/** `onward`: the ball left the field, or the viewer's sight. */
export type Landing = 'onward' | 'ground' | 'obstacle' | 'burst' | 'bounce' | 'shield';

/** A ball's whole flight: it made `step` of the `steps` that lead to its target. */
export interface Shot {
  readonly team: Seat;
  readonly from: Point;
  readonly target: Point;
  readonly steps: number;
  step: number;
  landing: Landing;
  /** The hit or the splatter that its landing caused. */
  caused?: readonly Incident[];
}

export const POINTS = {
  burst: 30,
  bounce: 20,
  splatter: 16,
  friendly: -11,
  shield: 17,
  plant: 12,
  streak: 30,
} as const;

/** Something that happened to a child, or that a child did, at a cell. */
export interface Incident {
  readonly kind: Exclude<keyof typeof POINTS, 'streak'> | 'pickup' | 'drop' | 'spill';
  readonly child: number;
  readonly x: number;
  readonly y: number;
  /** When in the round, from 0 to 100. */
  readonly percent: number;
}

export interface Alert {
  readonly child: number;
  readonly reason: string;
}

export interface Events {
  readonly shots: Shot[];
  readonly incidents: Incident[];
  readonly alerts: Alert[];
  /** The teams that were rewarded for a clean streak. */
  readonly streaks: Seat[];
}

export function noEvents(): Events {
  return { shots: [], incidents: [], alerts: [], streaks: [] };
}
