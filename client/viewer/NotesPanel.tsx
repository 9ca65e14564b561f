import './notes-panel.css';
import type { JSX } from 'preact';
import type { Game } from '../../shared/game/contract.ts';
import { type Notes, readLog } from '../../shared/replay/notes.ts';
import { noteFor } from './drawings.ts';
import type { Timeline } from './timeline.ts';

interface Props {
  readonly game: Game;
  readonly notes: Notes;
  readonly timeline: Timeline;
  readonly index: number;
}

/** What each bot logged while it chose the move that led to this snapshot, and what came of that move. */
export function NotesPanel({ game, notes, timeline, index }: Props): JSX.Element {
  const turn = timeline.snapshot(index).sight.turn - 1;
  const alerts = timeline.events.filter((entry) => entry.index === index && entry.kind === 'alert');
  return (
    <>
      {[...notes.keys()]
        .filter((seat) => notes[seat].length > 0 && [seat, 'all'].includes(timeline.viewer))
        .map((seat) => {
          const { name, colour } = game.sides[seat];
          const note = noteFor(notes, seat, turn);
          const time = note?.ms === undefined ? 'no answer' : `${note.ms.toFixed(1)} ms`;
          return (
            <section key={seat} class="card notes" aria-label={`${name}’s log`} style={{ '--side': colour }}>
              <h2>
                {name}’s log{' '}
                <small class="muted">{turn < 0 ? 'starts with its first move' : `state ${turn} · ${time}`}</small>
              </h2>
              <pre>{readLog(note?.log ?? '').lines.join('\n')}</pre>
              {alerts.map(
                (alert) =>
                  alert.seat === seat && (
                    <p key={alert.text} class="problem">
                      {alert.text}
                    </p>
                  ),
              )}
            </section>
          );
        })}
    </>
  );
}
