import './bots.css';
import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { COUNTDOWN_MS, type GameSummary, type MatchRequest } from '../../../shared/api/matches.ts';
import { type ListedBot, ONLINE_PREFIX } from '../../../shared/api/online.ts';
import { plural } from '../../../shared/base/text.ts';
import { Action } from '../../ui/Form.tsx';
import { createMatch } from '../site/match-links.ts';

interface Props {
  readonly bots: readonly ListedBot[];
  readonly games: readonly GameSummary[];
  readonly most: number;
}

/** The bots of these games that are online, each ready to be challenged. */
export function OnlineBots({ bots, games, most }: Props): JSX.Element {
  const online = bots.flatMap((bot) =>
    games.filter(({ id }) => bot.online && id === bot.game).map((game) => ({ bot, game })),
  );
  if (online.length === 0) return <p class="empty">No bot is online. Yours could be the first.</p>;
  return (
    <>
      <ul class="lines online-bots">
        {online.slice(0, most).map(({ bot, game }) => (
          <li key={`${game.id} ${bot.name}`}>
            <span class="who">
              <a href={`/bots/${encodeURIComponent(bot.name)}`}>{bot.name}</a>
              <small class="muted">
                {game.title} · {bot.rating ?? 'unrated'} · <Presence bot={bot} />
              </small>
            </span>
            <Challenges bot={bot} game={game} />
          </li>
        ))}
      </ul>
      {online.length > most && <p class="muted">And {plural(online.length - most, 'other')}.</p>}
    </>
  );
}

export function Presence({ bot: { online, playing } }: { bot: ListedBot }): JSX.Element {
  if (!online) return <span class="muted">offline</span>;
  return <span class="live">{playing === 0 ? 'online' : `in ${plural(playing, 'match', 'matches')}`}</span>;
}

function Challenges({ bot, game }: { bot: ListedBot; game: GameSummary }): JSX.Element {
  const { route } = useLocation();
  const own = { bot: ONLINE_PREFIX + bot.name };
  const builtin = { bot: game.bots.includes('builtin:strong') ? 'builtin:strong' : 'builtin:random' };
  const count = Math.min(Math.max(2, game.seats.min), game.seats.max);
  const start = (first: MatchRequest['seats'], seat?: number): Promise<void> => {
    const seats = Array.from({ length: count }, (_, at) => first[at] ?? builtin);
    const countdownMs = game.realTime && seat !== undefined ? COUNTDOWN_MS : 0;
    return createMatch({ game: game.id, seats, countdownMs }, seat).then(route);
  };
  return (
    <span class="row">
      {count > 1 && (
        <Action primary act={() => start([{ remote: true }, own], 0)}>
          Challenge<span class="unseen"> {bot.name}</span>
        </Action>
      )}
      <Action act={() => start([own])}>
        Watch it play<span class="unseen">: {bot.name}</span>
      </Action>
    </span>
  );
}
