import './person-controls.css';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { seatNumbers } from '../../../shared/game/seats.ts';
import { ErrorMessage } from '../../ui/Form.tsx';
import { keepKeysForTheGame } from '../../viewer/keys.ts';
import type { FieldScene } from '../../viewer/scene.ts';
import { speaker } from '../../viewer/sound.ts';
import type { Live, LiveConnection } from './live.ts';

/** A drafted move is sent this long before the deadline, to allow for the trip to the server. */
const MARGIN_MS = 700;

interface Props {
  readonly connection: LiveConnection;
  readonly live: Live;
  readonly scene: FieldScene;
  readonly seat: number;
}

/** A game's controls, joined to the room and its clock. */
export function PersonControls({ connection, live, scene, seat }: Props): JSX.Element {
  const { game, ui, timeline, facts, seats } = live;
  const snapshot = timeline.snapshot(timeline.length - 1);
  const { turn } = snapshot.sight;
  const takesTurns = game.pilot === undefined;
  const toMove = ui.toMove?.(snapshot.sight) ?? seatNumbers(seats.length);
  const asked = toMove.includes(seat);
  const open = !connection.lost && (!takesTurns || (asked && connection.answered < turn && facts.phase !== 'paused'));
  const clocked = takesTurns && asked && facts.moveMs > 0 && facts.phase === 'playing';
  const awaited = toMove.filter((other) => other !== seat);
  const drafted = useRef({ turn: -1, text: '' });

  useEffect(() => {
    if (!clocked || !open) return undefined;
    const waitMs = Math.max(facts.moveMs / 2, facts.moveMs - MARGIN_MS);
    const timer = setTimeout(() => drafted.current.turn === turn && connection.send(drafted.current), waitMs);
    return () => clearTimeout(timer);
  }, [turn, open, clocked]);

  useEffect(() => {
    if (takesTurns && open && !facts.pausable) speaker.play('yourMove');
  }, [turn, open]);

  const draft = (text: string): void => {
    drafted.current = { turn, text };
  };
  return (
    <>
      {takesTurns && (
        <p class={`prompt ${open ? 'open' : ''}`}>
          {open ? 'Your move' : facts.phase === 'paused' ? 'Paused' : `Waiting for ${whoIsAwaited(live, awaited)}…`}
          {clocked && (
            <span
              key={turn}
              class="time-left"
              role="timer"
              aria-label={`${facts.moveMs / 1000} seconds a move`}
              style={{ animationDuration: `${facts.moveMs}ms` }}
            />
          )}
        </p>
      )}
      <ErrorMessage text={connection.problem} />
      <fieldset aria-label="Controls" onMouseDown={keepKeysForTheGame}>
        <ui.Controls
          {...{ snapshot, scene, seat, open, draft }}
          lag={connection.lag}
          send={(text) => open && connection.send({ turn, text })}
        />
      </fieldset>
    </>
  );
}

function whoIsAwaited({ game, seats }: Live, awaited: readonly number[]): string {
  if (seats.length === 1) return 'the next turn';
  if (seats.length === 2) return 'the other side';
  return awaited.length === 1 ? game.sides[awaited[0]].name : 'the others';
}
