import './waiting.css';
import type { JSX } from 'preact';
import type { SeatState } from '../../../shared/api/room.ts';
import type { Game } from '../../../shared/game/contract.ts';
import { botLabel } from '../../base/words.ts';
import { Copyable } from '../../ui/Copyable.tsx';
import { creationOf } from '../site/match-links.ts';
import { ConnectionLost, Page } from '../site/Page.tsx';

interface Props {
  readonly id: string;
  readonly game: Game;
  readonly seats: readonly SeatState[];
  readonly lost: boolean;
}

/** A match before its start. Its creator is shown the invitations to the empty seats. */
export function Waiting({ id, game, seats, lost }: Props): JSX.Element {
  const creation = creationOf(id);
  return (
    <Page title={game.title}>
      <section class="waiting stack">
        <h1>{game.title}</h1>
        <p class="muted" role="status">
          {creation?.isRematch && 'You have asked for a rematch. '}
          The match starts when {seats.length === 2 ? 'both seats are' : 'every seat is'} taken.
        </p>
        {lost && <ConnectionLost />}
        {seats.map(({ name, occupant }, seat) => {
          const vacant = occupant === 'vacant';
          const { playUrl, botUrl } = creation?.seats[seat] ?? {};
          return (
            <div key={seat} class="card stack seat" style={{ '--side': game.sides[seat].colour }}>
              <h2>
                {game.sides[seat].name}{' '}
                <small class="muted">{vacant ? 'is waiting for a player' : `is ready: ${botLabel(name)}`}</small>
              </h2>
              {vacant && playUrl && <Copyable label="Send this link to a friend" text={playUrl} />}
              {vacant && botUrl && (
                <Copyable
                  label="Or run your bot, with its file or folder last"
                  text={`ringside connect ${botUrl} ./mybot`}
                />
              )}
            </div>
          );
        })}
        <Copyable label="Spectators can watch here" text={`${location.origin}/matches/${id}`} />
        <Copyable label="A large audience can watch here" text={`${location.origin}/watch/${id}`} />
      </section>
    </Page>
  );
}
