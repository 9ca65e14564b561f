/** The most often that a fair game may be accused, for each number of seats. */
const FALSE_ALARMS = 1e-4;
/** An advantage is decisive when a seat finishes ahead this many times as often as behind... */
const DECISIVE_RATIO = 3;
/** ...and the difference is at least this share of all matches. */
const DECISIVE_SHARE = 0.2;

export interface Advantage {
  readonly seat: number;
  readonly over: number;
  readonly ahead: number;
  readonly behind: number;
  readonly isDecisive: boolean;
}

/**
 * The clearest advantage of one seat over another, in the final scores of independent matches between equal players.
 * It is a sign test for each pair of seats, with Hoeffding's bound for its tail and Bonferroni's correction.
 */
export function findAdvantage(matches: readonly (readonly number[])[]): Advantage | undefined {
  const seats = [...(matches[0] ?? []).keys()];
  const tests = seats.length * (seats.length - 1);
  const pairs = seats.flatMap((seat) =>
    seats.map((over): Advantage => {
      const ahead = matches.filter((scores) => scores[seat] > scores[over]).length;
      const behind = matches.filter((scores) => scores[seat] < scores[over]).length;
      const isDecisive = ahead >= DECISIVE_RATIO * behind && ahead - behind >= DECISIVE_SHARE * matches.length;
      return { seat, over, ahead, behind, isDecisive };
    }),
  );
  return pairs
    .filter((pair) => pair.ahead > pair.behind && tests * chanceOf(pair) < FALSE_ALARMS)
    .sort((a, b) => Number(b.isDecisive) - Number(a.isDecisive) || chanceOf(a) - chanceOf(b))[0];
}

/** No less than the chance of so large a lead between equals. */
function chanceOf({ ahead, behind }: Advantage): number {
  return Math.exp(-((ahead - behind) ** 2) / (2 * (ahead + behind)));
}
