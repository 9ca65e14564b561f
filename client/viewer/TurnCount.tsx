import type { JSX } from 'preact';
import type { Game, Sight } from '../../shared/game/contract.ts';

/** "Turn 9 of 150", or "Turn 9" in a game that has no last turn or has gone past it. */
export function TurnCount({ game, sight }: { game: Game; sight: Sight }): JSX.Element {
  const last = game.lastTurn?.(sight);
  return (
    <span class="turn-count">
      <span>Turn {sight.turn}</span>
      {last !== undefined && sight.turn <= last && <span class="muted"> of {last}</span>}
    </span>
  );
}
