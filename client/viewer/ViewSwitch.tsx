import './view-switch.css';
import type { JSX } from 'preact';
import type { Game } from '../../shared/game/contract.ts';
import { seatNumbers, type Viewer } from '../../shared/game/seats.ts';

interface Props {
  readonly game: Game;
  readonly seats: number;
  readonly viewer: Viewer;
  onChange(viewer: Viewer): void;
}

export function ViewSwitch({ game, seats, viewer, onChange }: Props): JSX.Element {
  const choices: Viewer[] = seats === 2 ? [0, 'all', 1] : ['all', ...seatNumbers(seats)];
  return (
    <fieldset class="view-switch" aria-label="Whose view">
      {choices.map((choice) => (
        <button key={choice} type="button" aria-pressed={choice === viewer} onClick={() => onChange(choice)}>
          {typeof choice === 'number' ? `${game.sides[choice].name}’s` : 'Full view'}
        </button>
      ))}
    </fieldset>
  );
}
