import './outcome.css';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Game } from '../../shared/game/contract.ts';
import type { MatchResult } from '../../shared/replay/result.ts';
import { botLabel, scoreLabel, sentence } from '../base/words.ts';

export function headline(game: Game, { winner, seats }: MatchResult, seat?: number): string {
  if (seats.length === 1) return 'Game over';
  if (winner === null) return seats.every(({ rank }) => rank === 1) ? 'A draw' : 'A tie for first place';
  return winner === seat ? 'You win' : `${game.sides[winner].name} wins`;
}

interface Props {
  readonly game: Game;
  readonly result: MatchResult;
  readonly seat?: number;
  /** How the game went, shown under the buttons so that they do not move when it has loaded. */
  readonly review?: ComponentChildren;
  readonly children: ComponentChildren;
  onDismiss(): void;
}

export function Outcome({ game, result, seat, review, children, onDismiss }: Props): JSX.Element {
  const { winner, seats, reason } = result;
  const card = useRef<HTMLElement>(null);
  // The card takes the focus rather than a button, which a key still held from the game would press.
  useLayoutEffect(() => {
    if (!document.querySelector('dialog[open]')) card.current?.focus({ preventScroll: true });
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
      {seats.length > 2 ? (
        <Ranking {...{ game, result, seat }} />
      ) : (
        <p class="final-score">{seats.map(({ score }) => scoreLabel(score)).join(' – ')}</p>
      )}
      {(seats.length > 1 || seats[0].resigned) && <p class="muted">{sentence(reason)}</p>}
      {seats.map(
        ({ name, why }, at) =>
          why && (
            <p key={at} class="problem">
              {botLabel(name)}: {why}.
            </p>
          ),
      )}
      <div class="row">
        {children}
        <button type="button" onClick={onDismiss}>
          See the field
        </button>
      </div>
      {review}
    </section>
  );
}

function Ranking({ game, result, seat }: Pick<Props, 'game' | 'result' | 'seat'>): JSX.Element {
  const ranked = [...result.seats.entries()].sort(([, a], [, b]) => a.rank - b.rank);
  return (
    <ol class="ranking" aria-label="Ranking">
      {ranked.map(([at, { rank, name, score, resigned }]) => (
        <li key={at} style={{ '--side': game.sides[at].colour }}>
          <b>{rank}</b>
          <span>
            {at === seat ? 'You' : botLabel(name)}{' '}
            <small class="muted">
              {game.sides[at].name}
              {resigned && ', resigned'}
            </small>
          </span>
          <b>{scoreLabel(score)}</b>
        </li>
      ))}
    </ol>
  );
}
