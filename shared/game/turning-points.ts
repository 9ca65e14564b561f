import type { Chances } from './chances.ts';

/** A stretch of a game in which one seat's chance rose. Its places are indices into the series of chances. */
export interface TurningPoint {
  readonly seat: number;
  readonly from: number;
  readonly to: number;
  /** The entry that rose most over the one before it: the moment to show. */
  readonly index: number;
  /** The seat's chance at `from` and at `to`. */
  readonly before: number;
  readonly after: number;
}

const LEAST_SWING = 0.15;

/**
 * Every rise of 15 points or more, in order. A rise that goes on within `span` entries is the same turning point.
 * It never looks ahead, so a longer series changes none but the last, and it can follow a game that is being shown.
 */
export function turningPoints(series: readonly Chances[], span = 2): TurningPoint[] {
  const points: TurningPoint[] = [];
  /** For each seat, where its chance has been lowest since the latest turning point. */
  const lows = (series[0] ?? []).map(() => 0);
  for (let to = 1; to < series.length; to++) {
    let [seat, gain] = [0, 0];
    series[to].forEach((chance, other) => {
      if (chance <= series[lows[other]][other]) lows[other] = to;
      const rise = chance - series[lows[other]][other];
      if (rise > gain) [seat, gain] = [other, rise];
    });
    if (gain < LEAST_SWING) continue;
    const last = points.at(-1);
    const goesOn = last?.seat === seat && to - last.to <= span;
    if (goesOn) points.pop();
    points.push(riseOf(series, seat, goesOn ? last.from : lows[seat], to));
    lows.fill(to);
  }
  return points;
}

/** The `count` largest, still in order. */
export function biggestTurningPoints<P extends Pick<TurningPoint, 'before' | 'after'>>(
  points: readonly P[],
  count: number,
): P[] {
  const kept = new Set(points.toSorted((a, b) => b.after - b.before - (a.after - a.before)).slice(0, count));
  return points.filter((point) => kept.has(point));
}

function riseOf(series: readonly Chances[], seat: number, from: number, to: number): TurningPoint {
  const step = (at: number): number => series[at][seat] - series[at - 1][seat];
  let index = to;
  for (let at = from + 1; at < to; at++) if (step(at) > step(index)) index = at;
  return { seat, from, to, index, before: series[from][seat], after: series[to][seat] };
}
