import type { JSX } from 'preact';

const [WIDTH, HEIGHT, LEFT, MARGIN] = [560, 150, 38, 10];

/** A version that has less of the chart than this goes without a label. */
const LABEL_WIDTH = 26;

interface Props {
  /** The rating at even steps over `games`. */
  readonly history: readonly number[];
  /** The version that earned each of them. */
  readonly versions?: readonly number[];
  readonly games: number;
}

export function RatingChart({ history, versions = [], games }: Props): JSX.Element {
  const low = Math.floor(Math.min(...history) / 100) * 100;
  const high = Math.max(low + 100, Math.ceil(Math.max(...history) / 100) * 100);
  const x = (at: number): number => LEFT + (at / Math.max(1, history.length - 1)) * (WIDTH - LEFT - MARGIN);
  const y = (rating: number): number => MARGIN + ((high - rating) / (high - low)) * (HEIGHT - 2 * MARGIN);
  const last = history.length - 1;
  const points = history.map((rating, at) => `${x(at)},${y(rating)}`).join(' ');
  const spans = versions.flatMap((version, at) =>
    version === versions[at - 1] ? [] : { version, from: Math.max(0, at - 1), to: versions.lastIndexOf(version) },
  );
  const byVersion = spans.map(({ version, to }) => `. Version ${version} reached ${history[to]}`).join('');
  return (
    <svg
      class="rating-chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT + MARGIN}`}
      role="img"
      aria-label={`Rating over ${games} matches, from ${history[0]} to ${history[last]}${byVersion}`}
    >
      {[low, (low + high) / 2, high].map((rating) => (
        <g key={rating}>
          <line x1={LEFT} x2={WIDTH - MARGIN} y1={y(rating)} y2={y(rating)} />
          <text x={LEFT - 6} y={y(rating) + 4}>
            {rating}
          </text>
        </g>
      ))}
      {spans.map(({ version, from, to }) => (
        <g key={from} class="version">
          <line x1={x(from)} x2={x(from)} y1={MARGIN} y2={HEIGHT + MARGIN} />
          {x(to) - x(from) >= LABEL_WIDTH && (
            <text x={x(from) + 4} y={HEIGHT + 6}>
              v{version}
            </text>
          )}
        </g>
      ))}
      <polygon points={`${x(0)},${y(low)} ${points} ${x(last)},${y(low)}`} />
      <polyline points={points} />
      <circle cx={x(last)} cy={y(history[last])} r={4} />
    </svg>
  );
}
