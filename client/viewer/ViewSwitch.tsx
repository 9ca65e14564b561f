import './view-switch.css';
import type { JSX } from 'preact';
import type { Game } from '../../shared/game/contract.ts';
import type { Viewer } from '../../shared/game/seats.ts';

interface Props {
  readonly game: Game;
  readonly viewer: Viewer;
  onChange(viewer: Viewer): void;
}

export function ViewSwitch({ game, viewer, onChange }: Props): JSX.Element {
  return (
    <fieldset class="view-switch" aria-label="Whose view">
      {([0, 'all', 1] as const).map((choice) => (
        <button key={choice} type="button" aria-pressed={choice === viewer} onClick={() => onChange(choice)}>
          {choice === 'all' ? 'Full view' : `${game.sides[choice].name}’s`}
        </button>
      ))}
    </fieldset>
  );
}
