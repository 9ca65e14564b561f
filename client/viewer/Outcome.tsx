import './outcome.css';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Game } from '../../shared/game/contract.ts';
import { SEATS } from '../../shared/game/seats.ts';
import type { MatchResult } from '../../shared/replay/result.ts';
import { botLabel, sentence } from '../base/words.ts';

export function headline(game: Game, { winner }: MatchResult, seat?: number): string {
  if (winner === null) return 'A draw';
  return winner === seat ? 'You win' : `${game.sides[winner].name} wins`;
}

interface Props {
  readonly game: Game;
  readonly result: MatchResult;
  readonly seat?: number;
  readonly children: ComponentChildren;
  onDismiss(): void;
}

export function Outcome({ game, result, seat, children, onDismiss }: Props): JSX.Element {
  const { winner, seats, reason } = result;
  const card = useRef<HTMLElement>(null);
  // The card takes the focus rather than a button, which a key still held from the game would press.
  useLayoutEffect(() => {
    if (!document.querySelector('dialog[open]')) card.current?.focus();
  }, []);
  return (
    <section
      ref={card}
      tabIndex={-1}
      class="outcome card stack"
      role="status"
      style={{ '--side': winner === null ? 'var(--muted)' : game.sides[winner].colour }}
    >
      <h2>{headline(game, result, seat)}</h2>
      <p class="final-score">
        {seats[0].score} – {seats[1].score}
      </p>
      <p class="muted">{sentence(reason)}</p>
      {SEATS.map(
        (at) =>
          seats[at].why && (
            <p key={at} class="problem">
              {botLabel(seats[at].name)}: {seats[at].why}.
            </p>
          ),
      )}
      <div class="row">
        {children}
        <button type="button" onClick={onDismiss}>
          See the field
        </button>
      </div>
    </section>
  );
}
