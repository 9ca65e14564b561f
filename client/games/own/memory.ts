import type { OwnSight } from '../../../shared/game/rules.ts';

/** The author's sight in this turn and the one before, so that what changed can be marked. */
export interface Memory {
  readonly now: unknown;
  readonly before: unknown;
}

export function remember(memory: Memory | undefined, { sight }: OwnSight): Memory {
  return { now: sight, before: memory ? memory.now : sight };
}
