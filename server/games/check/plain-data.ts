export interface Strictness {
  /** JSON drops an object's undefined member, which is harmless in what is only sent. */
  readonly allowsUndefined?: boolean;
  /** Looks for members of a list that are not its items, which is slow. */
  readonly readsListKeys?: boolean;
}

/** Says where a value would not come back from JSON as it is, as in `state.hands[1] is undefined`. */
export function whyNotPlain(name: string, value: unknown, strictness: Strictness = {}): string | undefined {
  const flaw = flawIn(value, [], strictness);
  return flaw && name + flaw;
}

function flawIn(value: unknown, ancestors: object[], strictness: Strictness): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : ` is ${value}`;
  if (typeof value !== 'object') return value === undefined ? ' is undefined' : ` is a ${typeof value}`;
  if (ancestors.includes(value)) return ' refers back to something that contains it';
  ancestors.push(value);
  const flaw = Array.isArray(value)
    ? flawInList(value, ancestors, strictness)
    : flawInRecord(value, ancestors, strictness);
  ancestors.pop();
  return flaw;
}

function flawInList(list: unknown[], ancestors: object[], strictness: Strictness): string | undefined {
  for (let at = 0; at < list.length; at++) {
    const flaw = flawIn(list[at], ancestors, strictness);
    if (flaw) return `[${at}]${flaw}`;
  }
  const stray = strictness.readsListKeys ? Object.keys(list)[list.length] : undefined;
  return stray === undefined ? undefined : `[${JSON.stringify(stray)}] is set, but is not an item of that list`;
}

function flawInRecord(record: object, ancestors: object[], strictness: Strictness): string | undefined {
  const kind = Object.getPrototypeOf(record);
  if (kind !== null && kind !== Object.prototype) return ` is an instance of ${kind.constructor?.name || 'a class'}`;
  for (const name in record) {
    const member = Reflect.get(record, name);
    const flaw = member === undefined && strictness.allowsUndefined ? undefined : flawIn(member, ancestors, strictness);
    if (flaw) return `.${name}${flaw}`;
  }
  return undefined;
}

/** Two places that hold the very same object, which are separate objects in a copy. */
export function findShared(name: string, value: unknown, seen = new Map<object, string>()): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (seen.has(value)) return `${seen.get(value)} and ${name}`;
  seen.set(value, name);
  for (const [key, member] of Object.entries(value)) {
    const shared = findShared(Array.isArray(value) ? `${name}[${key}]` : `${name}.${key}`, member, seen);
    if (shared) return shared;
  }
  return undefined;
}
