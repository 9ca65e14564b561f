import type { JSX } from 'preact';

const [WIDTH, HEIGHT, LEFT, MARGIN] = [560, 150, 38, 10];

/** `history` is the rating at even steps over `games`. */
export function RatingChart({ history, games }: { history: readonly number[]; games: number }): JSX.Element {
  const low = Math.floor(Math.min(...history) / 100) * 100;
  const high = Math.max(low + 100, Math.ceil(Math.max(...history) / 100) * 100);
  const x = (at: number): number => LEFT + (at / Math.max(1, history.length - 1)) * (WIDTH - LEFT - MARGIN);
  const y = (rating: number): number => MARGIN + ((high - rating) / (high - low)) * (HEIGHT - 2 * MARGIN);
  const last = history.length - 1;
  const points = history.map((rating, at) => `${x(at)},${y(rating)}`).join(' ');
  return (
    <svg
      class="rating-chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Rating over ${games} matches, from ${history[0]} to ${history[last]}`}
    >
      {[low, (low + high) / 2, high].map((rating) => (
        <g key={rating}>
          <line x1={LEFT} x2={WIDTH - MARGIN} y1={y(rating)} y2={y(rating)} />
          <text x={LEFT - 6} y={y(rating) + 4}>
            {rating}
          </text>
        </g>
      ))}
      <polygon points={`${x(0)},${y(low)} ${points} ${x(last)},${y(low)}`} />
      <polyline points={points} />
      <circle cx={x(last)} cy={y(history[last])} r={4} />
    </svg>
  );
}
