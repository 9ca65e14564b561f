import { copyJson, isRecord } from '../../../shared/game/json.ts';
import type { OwnGame, OwnSight } from '../../../shared/game/rules.ts';

/** None unless the sight is that of a seat that is to move. */
export function legalMovesIn({ rules }: OwnGame, { seat, toMove, sight }: OwnSight): readonly unknown[] {
  if (seat === null || !toMove.includes(seat)) return [];
  try {
    return copyJson([...(rules.legalMoves?.(copyJson(sight), seat) ?? [])]);
  } catch (error) {
    // The page stays up, so that the match can be watched and the seat can pass.
    console.error(error);
    return [];
  }
}

/** A move without JSON's punctuation: `{"take":2,"from":[0,1]}` reads as "take 2, from (0, 1)". */
export function moveLabel(move: unknown, nested = false): string {
  if (move === null) return nested ? 'none' : 'Pass';
  if (typeof move !== 'object') return String(move).trim() || JSON.stringify(move);
  const parts = isRecord(move)
    ? Object.entries(move).map(([name, value]) => `${name} ${moveLabel(value, true)}`)
    : Object.values(move).map((value) => moveLabel(value, true));
  if (parts.length === 0) return JSON.stringify(move);
  return nested ? `(${parts.join(', ')})` : parts.join(', ');
}
