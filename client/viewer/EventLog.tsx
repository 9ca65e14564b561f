import './event-log.css';
import type { JSX } from 'preact';
import type { Game } from '../../shared/game/contract.ts';
import type { LoggedEvent } from './timeline.ts';

interface Props {
  readonly game: Game;
  readonly entries: readonly LoggedEvent[];
  /** The index of the snapshot being shown. What comes after it is not given away. */
  readonly upTo: number;
  onPick?(index: number): void;
}

const MOST_SHOWN = 40;

export function EventLog({ game, entries, upTo, onPick }: Props): JSX.Element {
  const end = entries.findLastIndex(({ index }) => index <= upTo) + 1;
  const shown = entries.slice(Math.max(0, end - MOST_SHOWN), end).reverse();
  const Row = onPick ? 'button' : 'div';
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="event-log card" aria-label="Events" tabIndex={0}>
      {shown.length === 0 && <p class="muted">Nothing has happened yet.</p>}
      <ol>
        {shown.map(({ index, turn, seat, kind, text }, row) => (
          <li
            key={end - row}
            class={kind}
            style={{ '--side': seat === null ? 'var(--line)' : game.sides[seat].colour }}
          >
            <Row onClick={() => onPick?.(index)}>
              <small>{turn}</small>
              <span>
                {kind === 'alert' && <b>? </b>}
                {text}
              </span>
            </Row>
          </li>
        ))}
      </ol>
    </section>
  );
}
