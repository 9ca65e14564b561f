import type { Rules } from '../../../shared/game/rules.ts';
import { RULES_MEMBERS } from '../../../shared/game/rules-shape.ts';

/** The author's own members whose names are very like that of a member which the rules lack. */
export function findMisspelt(rules: Rules): { written: string; meant: string }[] {
  const missing = RULES_MEMBERS.filter((name) => !(name in rules));
  return Object.keys(rules)
    .filter((name) => !RULES_MEMBERS.includes(name))
    .flatMap((written) => missing.filter((name) => isNear(written, name)).map((meant) => ({ written, meant })));
}

/** Whether, case apart, the words differ at most by one letter or by a swap of two neighbours. */
function isNear(one: string, other: string): boolean {
  const [a, b] = [[...one.toLowerCase()], [...other.toLowerCase()]];
  while (a.length > 0 && a[0] === b[0]) for (const word of [a, b]) word.shift();
  while (a.length > 0 && a.at(-1) === b.at(-1)) for (const word of [a, b]) word.pop();
  return Math.max(a.length, b.length) <= 1 || (a.length === 2 && a.toReversed().join('') === b.join(''));
}
