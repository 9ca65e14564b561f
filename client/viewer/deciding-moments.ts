import type { Chances } from '../../shared/game/chances.ts';
import { biggestTurningPoints, type TurningPoint, turningPoints } from '../../shared/game/turning-points.ts';

const [FEWEST, MOST] = [2, 3];
/** Moments that are closer than this share of the game are the same one. */
const SPACING = 0.05;
const LEAST_RISE = 0.01;

/** A game's two or three turning points. One that had no swings is told by its largest steps instead. */
export function decidingMoments(chances: readonly Chances[]): TurningPoint[] {
  const spacing = Math.max(1, SPACING * chances.length);
  const points = biggestTurningPoints(turningPoints(chances, Math.max(2, spacing)), MOST);
  const steps = chances
    .slice(1)
    .flatMap((now, from) =>
      now.map((after, seat) => ({ seat, from, to: from + 1, index: from + 1, before: chances[from][seat], after })),
    )
    .filter(({ before, after }) => after - before >= LEAST_RISE)
    .sort((a, b) => b.after - b.before - (a.after - a.before));
  for (const step of steps) {
    if (points.length < FEWEST && points.every(({ index }) => Math.abs(index - step.index) >= spacing))
      points.push(step);
  }
  return points.sort((a, b) => a.index - b.index);
}

/** The first entry from which a seat's score stayed above every other, if it ended so. */
export function ledSince(scores: readonly (readonly number[])[], seat: number): number | undefined {
  const leads = (all: readonly number[]): boolean => all.every((score, other) => other === seat || score < all[seat]);
  const since = scores.findLastIndex((all) => !leads(all)) + 1;
  return since < scores.length ? since : undefined;
}
