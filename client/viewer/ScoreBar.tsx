import './score-bar.css';
import type { JSX } from 'preact';
import type { SeatState } from '../../shared/api/room.ts';
import type { Game, Sight } from '../../shared/game/contract.ts';
import type { Seat } from '../../shared/game/seats.ts';
import { botLabel, VERDICT_LABELS } from '../base/words.ts';

export interface Competitor extends Pick<SeatState, 'name' | 'verdict'> {
  readonly occupant?: SeatState['occupant'];
  readonly you?: boolean;
}

interface Props {
  readonly game: Game;
  readonly sides: readonly Competitor[];
  readonly sight: Sight;
  readonly badge: string;
}

export function ScoreBar({ game, sides, sight, badge }: Props): JSX.Element {
  const corner = (seat: Seat): JSX.Element => {
    const { name, verdict, occupant, you } = sides[seat];
    const trouble = VERDICT_LABELS[verdict] || (occupant === 'vacant' && badge === 'Live' ? 'not connected' : '');
    return (
      <div class={`corner seat-${seat}`} style={{ '--side': game.sides[seat].colour }}>
        <span class="who">
          <strong>{you && occupant !== 'bot' ? 'You' : botLabel(name)}</strong>
          <small>
            {game.sides[seat].name}
            {trouble && ` · ${trouble}`}
          </small>
        </span>
        <b class="score">{sight.scores[seat]}</b>
      </div>
    );
  };
  return (
    <section class="score-bar" aria-label="Score">
      {corner(0)}
      <div class="turn">
        <small class={badge === 'Live' ? 'live' : 'muted'}>{badge}</small>
        <span>Turn {sight.turn}</span>
      </div>
      {corner(1)}
    </section>
  );
}
