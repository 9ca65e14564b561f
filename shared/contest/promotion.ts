import type { Source } from './definition.ts';

/** How many of a stage's `entrantCount` entrants a source takes. */
export function quota(
  { top = Number.POSITIVE_INFINITY, of, percent, least = 0 }: Source,
  entrantCount: number,
): number {
  const share =
    percent === undefined
      ? of === undefined
        ? entrantCount
        : (entrantCount * top) / of
      : (entrantCount * percent) / 100;
  return Math.max(least, Math.min(top, Math.ceil(share)));
}

/**
 * A stage's entrants in the order of their seeding: from each source in turn, its best who are eligible and not
 * in yet. `fullBracket` leaves out the last seeds, so that nobody has a bye.
 */
export function promote<Team>(
  sources: readonly Source[],
  rankingOf: (stage: string) => readonly Team[],
  isEligible: (team: Team) => boolean,
  fullBracket = false,
): Team[] {
  const promoted = new Set<Team>();
  for (const source of sources) {
    const ranking = rankingOf(source.from);
    const candidates = ranking.filter((team) => isEligible(team) && !promoted.has(team));
    for (const team of candidates.slice(0, quota(source, ranking.length))) promoted.add(team);
  }
  return [...promoted].slice(
    0,
    fullBracket && promoted.size > 0 ? 1 << (31 - Math.clz32(promoted.size)) : promoted.size,
  );
}
