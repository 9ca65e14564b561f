import './score-bar.css';
import type { JSX } from 'preact';
import type { SeatState } from '../../shared/api/room.ts';
import type { Game, Sight } from '../../shared/game/contract.ts';
import { seatNumbers } from '../../shared/game/seats.ts';
import { botLabel, scoreLabel, VERDICT_LABELS } from '../base/words.ts';
import { TurnCount } from './TurnCount.tsx';

export interface Competitor extends Pick<SeatState, 'name' | 'verdict'> {
  readonly occupant?: SeatState['occupant'];
  readonly resigned?: boolean;
  readonly you?: boolean;
}

const MODE_LABELS = { live: 'Live', final: 'Final', replay: 'Replay' } as const;
export type ViewingMode = keyof typeof MODE_LABELS;

interface Props {
  readonly game: Game;
  readonly sides: readonly Competitor[];
  readonly sight: Sight;
  readonly mode: ViewingMode;
  /** Replaces the sight's scores, which a game may keep secret until the end. */
  readonly scores?: readonly number[];
  /** The seats whose turn it is, in a game where not all move at once. */
  readonly toMove?: readonly number[];
}

/** Two sides face each other across the turn. Any other number stand in a row after it. */
export function ScoreBar({ game, sides, sight, mode, scores = sight.scores, toMove = [] }: Props): JSX.Element {
  const competitor = (seat: number): JSX.Element => {
    const { name, verdict, occupant, resigned, you } = sides[seat];
    const trouble = VERDICT_LABELS[verdict] || (occupant === 'vacant' && mode === 'live' ? 'not connected' : '');
    const moving = toMove.includes(seat);
    const remark = (resigned && mode !== 'replay' ? 'resigned' : trouble) || (moving ? 'to move' : '');
    return (
      <div
        key={seat}
        class={`competitor seat-${seat} ${moving ? 'moving' : ''}`}
        style={{ '--side': game.sides[seat].colour }}
      >
        <span class="who">
          <strong>{you && occupant !== 'bot' ? 'You' : botLabel(name)}</strong>
          <small>
            {game.sides[seat].name}
            {remark && ` · ${remark}`}
          </small>
        </span>
        <b class="score">{scoreLabel(scores[seat])}</b>
      </div>
    );
  };
  const turn = (
    <div key="turn" class="turn">
      <small class={mode === 'live' ? 'live' : 'muted'}>{MODE_LABELS[mode]}</small>
      <TurnCount game={game} sight={sight} />
    </div>
  );
  const { length } = sides;
  const half = Math.ceil(length / 2);
  return (
    <section
      class={`score-bar ${length === 2 ? 'facing' : 'in-a-row'}`}
      aria-label="Score"
      style={{ '--columns': length > 4 ? half : length, '--narrow-columns': length > 6 ? 3 : Math.min(2, length) }}
    >
      {length === 2 ? [competitor(0), turn, competitor(1)] : [turn, ...seatNumbers(length).map(competitor)]}
    </section>
  );
}
