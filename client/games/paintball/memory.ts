import { Random } from '../../../shared/game/random.ts';
import type { Seat } from '../../../shared/game/seats.ts';
import {
  type Cell,
  EMPTY,
  HIDDEN,
  isObstacle,
  type Point,
  SIZE,
  samePoint,
} from '../../../shared/games/paintball/board.ts';
import { type Child, teamOf } from '../../../shared/games/paintball/child.ts';
import type { Landing } from '../../../shared/games/paintball/events.ts';
import type { FieldSight, Flight } from '../../../shared/games/paintball/sight.ts';
import type { Frame, Snapshot } from '../../viewer/frame.ts';
import { clamp } from '../../viewer/motion.ts';
import { headingOf } from './geometry.ts';

/** The oldest paint wears off beyond this, which bounds the cost of painting the ground. */
export const SPLATS_KEPT = 240;

/** Red starts facing the middle from the bottom left, and Blue from the top right. */
const FIRST_HEADINGS = [0, 5] as const;

/** The mark that each kind of landing leaves, and how many cells from the landing it may lie. */
const PAINT: Readonly<Partial<Record<Landing, { readonly size: number; readonly scatter: number }>>> = {
  ground: { size: 1.2, scatter: 0.3 },
  obstacle: { size: 1.1, scatter: 0.7 },
  burst: { size: 0.95, scatter: 2.4 },
  bounce: { size: 0.55, scatter: 2 },
};

export interface Splat extends Point {
  readonly team: Seat;
  readonly turn: number;
  /** When in its round the ball came down, from 0 to 1. */
  readonly time: number;
  /** Picks its shape. */
  readonly variant: number;
  readonly size: number;
}

/** A child as it was last seen. */
export interface Sighting extends Readonly<Child> {
  readonly turn: number;
  readonly heading: number;
}

export interface Memory {
  /** Each cell as it was last seen, or HIDDEN if it never was. */
  readonly cells: readonly Cell[];
  readonly splats: readonly Splat[];
  readonly sightings: ReadonlyMap<number, Sighting>;
}

export type FieldSnapshot = Snapshot<FieldSight, Memory>;
export type FieldFrame = Frame<FieldSight, Memory>;

export function remember(memory: Memory | undefined, sight: FieldSight): Memory {
  const sightings = new Map(memory?.sightings);
  for (const child of sight.children) {
    const heading = headingAfter(sight, child, sightings.get(child.id));
    sightings.set(child.id, { ...child, turn: sight.turn, heading });
  }
  return {
    cells: memory ? sight.cells.map((cell, index) => (cell === HIDDEN ? memory.cells[index] : cell)) : sight.cells,
    splats: [...(memory?.splats ?? []), ...splatsOf(sight)].slice(-SPLATS_KEPT),
    sightings,
  };
}

export function isItem(cell: Cell): boolean {
  return cell !== EMPTY && cell !== HIDDEN && !isObstacle(cell);
}

export function startOf(flight: Flight): Point {
  return { x: flight.fromX, y: flight.fromY };
}

export function endOf(flight: Flight): Point {
  return { x: flight.toX, y: flight.toY };
}

/** A ball that the child launched in the latest round. */
export function shotBy(sight: FieldSight, child: Readonly<Child>): Flight | undefined {
  return sight.flights.find((flight) => flight.first === 0 && samePoint(startOf(flight), child));
}

function splatsOf({ turn, flights }: FieldSight): Splat[] {
  return flights.flatMap((flight, order) => {
    const paint = PAINT[flight.landing];
    if (!paint) return [];
    const variant = 5 * turn + order;
    const random = new Random(BigInt(variant));
    const [angle, reach] = [2 * Math.PI * random.fraction(), random.fraction()];
    const x = flight.toX + paint.scatter * reach * Math.cos(angle);
    const y = flight.toY + paint.scatter * reach * Math.sin(angle);
    const size = paint.size * (1 - reach / 2);
    const place = { x: clamp(x, 0, SIZE - 1), y: clamp(y, 0, SIZE - 1) };
    return { ...place, team: flight.team, turn, time: flight.last / flight.steps, variant, size };
  });
}

/** A child faces where it shot, what it handled, or the way it walked. */
function headingAfter(sight: FieldSight, child: Readonly<Child>, before: Sighting | undefined): number {
  const shot = shotBy(sight, child);
  const handled = sight.incidents.find((incident) => incident.child === child.id && incident.percent === 0);
  const focus = shot ? endOf(shot) : handled;
  if (focus && !samePoint(focus, child)) return headingOf(child, focus);
  if (!before) return FIRST_HEADINGS[teamOf(child.id)];
  return samePoint(before, child) ? before.heading : headingOf(before, child);
}
