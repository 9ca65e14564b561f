import './score-bar.css';
import type { JSX } from 'preact';
import type { SeatState } from '../../shared/api/room.ts';
import type { Game, Sight } from '../../shared/game/contract.ts';
import { botLabel, VERDICT_LABELS } from '../base/words.ts';

export interface Competitor extends Pick<SeatState, 'name' | 'verdict'> {
  readonly occupant?: SeatState['occupant'];
  readonly you?: boolean;
}

const MODE_LABELS = { live: 'Live', final: 'Final', replay: 'Replay' } as const;
export type ViewingMode = keyof typeof MODE_LABELS;

interface Props {
  readonly game: Game;
  readonly sides: readonly Competitor[];
  readonly sight: Sight;
  readonly mode: ViewingMode;
}

export function ScoreBar({ game, sides, sight, mode }: Props): JSX.Element {
  const competitor = (seat: number): JSX.Element => {
    const { name, verdict, occupant, you } = sides[seat];
    const trouble = VERDICT_LABELS[verdict] || (occupant === 'vacant' && mode === 'live' ? 'not connected' : '');
    return (
      <div class={`competitor seat-${seat}`} style={{ '--side': game.sides[seat].colour }}>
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
      {competitor(0)}
      <div class="turn">
        <small class={mode === 'live' ? 'live' : 'muted'}>{MODE_LABELS[mode]}</small>
        <span>Turn {sight.turn}</span>
      </div>
      {competitor(1)}
    </section>
  );
}
