import { isRecord, type JsonRecord, sameJson, setMember } from './json.ts';

const REMOVED = 0;

/**
 * The change from one JSON value to another. `[value]` replaces it. `[start, count, items]` splices an array or a
 * string. `[head, start, count, tail]` keeps a part of an array between new ends, as when a snake moves. A record holds a
 * patch for each member, item or character that changed, and 0 for a member that is gone.
 */
export type Patch = [value: unknown] | Splice | Slide | { [name: string]: Patch | typeof REMOVED };
type Splice = [start: number, count: number, items: Sequence];
type Slide = [head: unknown[], start: number, count: number, tail: unknown[]];
type Sequence = string | unknown[];

/** Undefined if the two are equal. Its text is never longer than that of a plain replacement. */
export function diffJson(before: unknown, after: unknown): Patch | undefined {
  if (sameJson(before, after)) return undefined;
  const patches: Patch[] = [[after]];
  if (typeof before === 'string' && typeof after === 'string') {
    patches.push(spliceOf(before, after));
    if (after.length === before.length) patches.push(diffCharacters(before, after));
  }
  if (isRecord(before) && isRecord(after)) patches.push(diffMembers(before, after));
  if (Array.isArray(before) && Array.isArray(after)) {
    patches.push(spliceOf(before, after), ...slidesOf(before, after));
    if (after.length >= before.length) patches.push(diffMembers(before, after));
  }
  const lengths = patches.map((patch) => JSON.stringify(patch).length);
  return patches[lengths.indexOf(Math.min(...lengths))];
}

function diffMembers(before: object, after: object): Patch {
  const patch: Record<string, Patch | typeof REMOVED> = {};
  for (const name of Object.keys(before)) if (!Object.hasOwn(after, name)) setMember(patch, name, REMOVED);
  for (const [name, value] of Object.entries(after)) {
    const change = Object.hasOwn(before, name) ? diffJson((before as JsonRecord)[name], value) : [value];
    if (change) setMember(patch, name, change);
  }
  return patch;
}

function diffCharacters(before: string, after: string): Patch {
  const patch: Record<number, Patch> = {};
  for (let at = 0; at < after.length; at++) if (before[at] !== after[at]) patch[at] = [after[at]];
  return patch;
}

/** Tries the two ways in which a queue moves: items came at its front, or left from there. */
function slidesOf(before: unknown[], after: unknown[]): Slide[] {
  const slide = (from: number, to: number): Slide[] => {
    if (from < 0 || to < 0) return [];
    let count = 0;
    while (to + count < after.length && sameJson(before[from + count], after[to + count])) count++;
    return [[after.slice(0, to), from, count, after.slice(to + count)]];
  };
  const came = after.findIndex((item) => sameJson(item, before[0]));
  const left = before.findIndex((item) => sameJson(item, after[0]));
  return [...slide(0, came), ...slide(left, 0)];
}

function spliceOf(before: Sequence, after: Sequence): Splice {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && sameJson(before[head], after[head])) head++;
  while (head + tail < shorter && sameJson(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  return [head, before.length - head - tail, after.slice(head, after.length - tail)];
}

/** Leaves `before` as it is. The parts that did not change are shared with it. */
export function applyPatch(before: unknown, patch: Patch): unknown {
  if (Array.isArray(patch)) {
    if (patch.length === 1) return patch[0];
    return patch.length === 3 ? applySplice(before as Sequence, patch) : applySlide(before as unknown[], patch);
  }
  if (typeof before === 'string') return (applyPatch(before.split(''), patch) as string[]).join('');
  const after = (Array.isArray(before) ? [...before] : { ...(before as JsonRecord) }) as JsonRecord;
  for (const [name, change] of Object.entries(patch)) {
    if (change === REMOVED) delete after[name];
    else setMember(after, name, applyPatch(after[name], change));
  }
  return after;
}

function applySplice(before: Sequence, [start, count, items]: Splice): Sequence {
  if (typeof before === 'string') return before.slice(0, start) + items + before.slice(start + count);
  return [...before.slice(0, start), ...items, ...before.slice(start + count)];
}

function applySlide(before: unknown[], [head, start, count, tail]: Slide): unknown[] {
  return [...head, ...before.slice(start, start + count), ...tail];
}
