import type { Art } from '../../../viewer/art.ts';
import { easeInOut } from '../../../viewer/motion.ts';
import type { Arrangement, Thing } from './arrange.ts';
import { artOfMist, mistBetween } from './fog.ts';
import { Layer } from './layer.ts';
import { outward, type Pose, poseBetween } from './pose.ts';

export interface Stamp {
  readonly thing: Thing;
  readonly art: Art;
  /** Of the drawing's middle. */
  readonly pose: Pose;
}

/** What to draw, from back to front, at a moment between two turns. What has no id is as the later turn has it. */
export function stampsBetween(from: Arrangement, to: Arrangement, progress: number): Stamp[] {
  if (progress === 1) return to.things.map((thing) => stampOf(thing, thing.pose));
  const share = easeInOut(progress);
  const before = new Map(from.things.map((thing) => [thing.id, thing]));
  const after = new Set(to.things.map(({ id }) => id));

  const staying = to.things.map((thing) => {
    if (thing.id === undefined) return stampOf(thing, thing.pose);
    const earlier = before.get(thing.id);
    if (!earlier) return stampOf(thing, poseBetween(thing.enter ?? thing.pose, thing.pose, share));
    return stampOf(
      { ...thing, look: lookBetween(earlier, thing, share) },
      poseBetween(earlier.pose, thing.pose, share),
    );
  });
  const leaving = from.things
    .filter(({ id }) => id !== undefined && !after.has(id))
    .map((thing) => stampOf(thing, poseBetween(thing.pose, thing.exit ?? thing.pose, share)));
  return [...leaving, ...staying].sort((a, b) => comparePaths(a.thing.path, b.thing.path));
}

function lookBetween({ look: from }: Thing, { look: to }: Thing, share: number): Thing['look'] {
  if (from instanceof Layer || to instanceof Layer) return share < 0.5 ? from : to;
  return mistBetween(from, to, share);
}

function stampOf(thing: Thing, pose: Pose): Stamp {
  if (!(thing.look instanceof Layer)) return { thing, art: artOfMist(thing.look), pose };
  const { art, middle } = thing.look.whole;
  return { thing, art, pose: { ...pose, ...outward(pose, middle) } };
}

function comparePaths(a: readonly number[], b: readonly number[]): number {
  const depth = a.findIndex((index, at) => index !== b[at]);
  return depth < 0 ? a.length - b.length : a[depth] - (b[depth] ?? -1);
}
