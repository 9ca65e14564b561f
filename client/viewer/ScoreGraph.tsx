import './score-graph.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Game } from '../../shared/game/contract.ts';

/** So that colour is not the only difference between the seats' lines. */
const DASHES = [undefined, '5 3', '2 3', '10 3', '8 3 2 3', '2 6', '14 5', '8 3 2 3 2 3'];

/** Every seat's score over a whole game. */
export function ScoreGraph({ game, scores }: { game: Game; scores: readonly (readonly number[])[] }): JSX.Element {
  const lines = useMemo(() => {
    const all = scores.flat();
    const [low, high] = [all.reduce((a, b) => Math.min(a, b), 0), all.reduce((a, b) => Math.max(a, b), 1)];
    const last = Math.max(1, scores.length - 1);
    return scores[0].map((_, seat) =>
      scores.map((turn, index) => `${(100 * index) / last},${92 - (84 * (turn[seat] - low)) / (high - low)}`).join(' '),
    );
  }, [scores]);
  return (
    <svg class="score-graph" viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      {lines.map((line, seat) => (
        <g key={seat} style={{ color: game.sides[seat].colour }}>
          {lines.length <= 2 && <polygon points={`0,100 ${line} 100,100`} />}
          <polyline points={line} stroke-dasharray={DASHES[seat]} />
        </g>
      ))}
    </svg>
  );
}
