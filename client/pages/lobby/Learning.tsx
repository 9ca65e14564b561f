import type { JSX } from 'preact';
import type { GameSummary } from '../../../shared/api/matches.ts';

export function Learning({ game }: { game: GameSummary }): JSX.Element {
  return (
    <p class="row">
      <a href={`/write/${game.id}`}>Write a bot</a>
    </p>
  );
}
