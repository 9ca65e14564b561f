import './seat-actions.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../ui/Dialog.tsx';
import { Action } from '../../ui/Form.tsx';
import { dropFocus } from '../../viewer/keys.ts';
import { PACES } from '../site/paces.ts';
import type { Live, LiveConnection } from './live.ts';

interface Props {
  readonly connection: LiveConnection;
  readonly live: Live;
  onDialog?(open: boolean): void;
}

/** What a player can do to the match itself. */
export function SeatActions({ connection, live, onDialog }: Props): JSX.Element {
  const [asking, setAsking] = useState(false);
  const ask = (open: boolean): void => {
    setAsking(open);
    onDialog?.(open);
    if (!open) dropFocus();
  };
  return (
    <div class="seat-actions">
      {live.facts.pausable && live.game.tickMs > 0 && <Pace connection={connection} live={live} />}
      <button type="button" onClick={() => ask(true)}>
        Resign
      </button>
      {asking && (
        <Dialog title="Resign this game?" onClose={() => ask(false)}>
          <p>{live.seats.length > 2 ? 'You come after everyone who plays on.' : 'It ends now, and you lose it.'}</p>
          <div class="row">
            <Action primary act={() => connection.resign()}>
              Yes, resign
            </Action>
            <button type="button" onClick={() => ask(false)}>
              Play on
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}

function Pace({ connection, live: { game, facts } }: Props): JSX.Element {
  const isListed = PACES.some(([factor]) => factor * game.tickMs === facts.tickMs);
  const choose = (tickMs: number): void => {
    connection.command('pace', tickMs);
    // A list that kept the focus would take the arrow keys from the game.
    dropFocus();
  };
  return (
    <label>
      Pace
      <select value={facts.tickMs} onChange={({ currentTarget }) => choose(Number(currentTarget.value))}>
        {!isListed && <option value={facts.tickMs}>{Math.round(facts.tickMs)} ms a turn</option>}
        {PACES.map(([factor, name]) => (
          <option key={name} value={factor * game.tickMs}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
