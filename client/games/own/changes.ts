import { shorten } from '../../../shared/base/text.ts';
import type { Moment } from '../../../shared/game/contract.ts';
import { sameJson } from '../../../shared/game/json.ts';
import type { Memory } from './memory.ts';
import { isScalar, memberOf } from './sight-layout.ts';

const MOST_TOLD = 4;

/** What changed in the sight, such as "stones: 22 → 19", for the event log of a game that does not narrate. */
export function narrateChanges({ now, before }: Memory): Moment[] {
  const changes = changesIn('', now, before);
  if (changes.length === 0) return [];
  const rest = changes.length > MOST_TOLD ? `; and ${changes.length - MOST_TOLD} more` : '';
  return [{ seat: null, kind: 'detail', text: changes.slice(0, MOST_TOLD).join('; ') + rest }];
}

function changesIn(path: string, now: unknown, before: unknown): string[] {
  if (sameJson(now, before)) return [];
  const isResized = Array.isArray(now) && Array.isArray(before) && now.length !== before.length;
  if (isResized) return [`${path || 'sight'}.length: ${before.length} → ${now.length}`];
  if (isScalar(now) || isScalar(before)) return [`${path || 'sight'}: ${brief(before)} → ${brief(now)}`];
  const pathTo = (name: string): string => (Array.isArray(now) ? `${path}[${name}]` : path ? `${path}.${name}` : name);
  return Object.keys({ ...Object(before), ...Object(now) }).flatMap((name) =>
    changesIn(pathTo(name), memberOf(now, name), memberOf(before, name)),
  );
}

function brief(value: unknown): string {
  return shorten(JSON.stringify(value ?? null), 24);
}
