import './score-graph.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Game } from '../../shared/game/contract.ts';
import { SEATS } from '../../shared/game/seats.ts';

/** Both scores over a whole game. The second seat's line is dashed, so colour is not the only difference. */
export function ScoreGraph({ game, scores }: { game: Game; scores: readonly (readonly number[])[] }): JSX.Element {
  const lines = useMemo(() => {
    const all = scores.flat();
    const [low, high] = [all.reduce((a, b) => Math.min(a, b), 0), all.reduce((a, b) => Math.max(a, b), 1)];
    const last = Math.max(1, scores.length - 1);
    return SEATS.map((seat) =>
      scores.map((pair, index) => `${(100 * index) / last},${92 - (84 * (pair[seat] - low)) / (high - low)}`).join(' '),
    );
  }, [scores]);
  return (
    <svg class="score-graph" viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      {SEATS.map((seat) => (
        <g key={seat} style={{ color: game.sides[seat].colour }}>
          <polygon points={`0,100 ${lines[seat]} 100,100`} />
          <polyline points={lines[seat]} stroke-dasharray={seat === 0 ? undefined : '5 3'} />
        </g>
      ))}
    </svg>
  );
}
