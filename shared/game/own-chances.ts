import { plural } from '../base/text.ts';
import { chancesFromScores, finalShares, progressOf } from './chances.ts';
import { wrongResult } from './own-state.ts';
import type { OwnSight, Rules } from './rules.ts';

/** A sight whose scores are secret gives every seat the same chance. */
export function ownChances(rules: Rules, own: OwnSight): number[] {
  const { scores, seats } = own;
  if (scores.length === 0 || seats === 1) return new Array<number>(seats).fill(1 / seats);
  if (own.over) return finalShares(scores);
  if (!rules.chances) return chancesFromScores(scores, progressOf(own.turn, lastTurnOf(rules, own)));

  const odds = rules.chances(own.sight);
  const isList =
    Array.isArray(odds) && odds.length === seats && [...odds].every((one) => Number.isFinite(one) && one >= 0);
  if (!isList) throw wrongResult(rules, 'chances', odds, `a list of ${plural(seats, 'number')}, none negative`);
  const total = odds.reduce((sum, one) => sum + one);
  return odds.map((one) => (total > 0 ? one / total : 1 / seats));
}

export function lastTurnOf(rules: Rules, { sight, turn }: OwnSight): number | undefined {
  const last = rules.lastTurn?.(sight, turn);
  if (last === undefined || (Number.isInteger(last) && last >= 0)) return last;
  throw wrongResult(rules, 'lastTurn', last, 'a whole number of turns');
}
