import { along, distanceSquared, indexOf, type Point, stepCount, TREE } from '../board.ts';
import { ballsPerLaunch, type Memory } from './memory.ts';

/** Half of the longest flight. */
export const SQUARED_BURSTING_RANGE = 12 * 12;

/** An enemy that slipped out of view is still feared for this many rounds. */
const FEAR_ROUNDS = 2;

/** Roughly how many balls a round would hit a child who stood at a point. */
export function exposureAt(memory: Memory, point: Point): number {
  let exposure = 0;
  for (const { child, turn } of memory.tracks.values()) {
    if (turn < memory.turn - FEAR_ROUNDS) continue;
    const readiness = child.crouching || child.defending ? 0.3 : 1;
    exposure += ballsPerLaunch(child) * readiness * hitChance(memory, child, point);
  }
  return exposure;
}

function hitChance({ cells }: Memory, from: Point, to: Point): number {
  const squared = distanceSquared(from, to);
  if (squared > SQUARED_BURSTING_RANGE) return 0;
  const steps = stepCount(from, to);
  // Only a tree is tall enough to stop a ball in level flight.
  for (let step = 1; step < steps; step++) if (cells[indexOf(along(from, to, step, steps))] === TREE) return 0.1;
  return squared < 8 * 8 ? 1 : 0.3;
}
