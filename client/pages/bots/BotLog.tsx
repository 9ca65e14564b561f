import type { JSX } from 'preact';
import type { BotEvent } from '../../../shared/api/online.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';

/** What has happened to an author's bots, under what one of them sent in its latest match. */
export function BotLog({ events }: { events: readonly BotEvent[] }): JSX.Element {
  const { name, match, token } = events.find((event) => event.match !== null) ?? {};
  if (events.length === 0)
    return <p class="empty">Nothing yet. A bot appears here if it connects with your key or your token.</p>;
  return (
    <>
      {name && match && token && <Exchanges name={name} match={match} token={token} />}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ol class="bot-log" aria-label="Events, the latest first" tabIndex={0}>
        {events.map((event) => (
          <li key={event.id}>
            <time class="muted" dateTime={event.at}>
              {new Date(event.at).toLocaleTimeString()}
            </time>
            <span class={event.kind === 'problem' ? 'problem' : undefined}>
              <b>{event.name}</b> {event.text}{' '}
              {event.series !== undefined ? (
                <a href={`/series/${event.series}`}>See the series</a>
              ) : (
                event.match !== null && <a href={`/matches/${event.match}#key=${event.token}`}>Watch with its log</a>
              )}
            </span>
          </li>
        ))}
      </ol>
    </>
  );
}

function Exchanges({ name, match, token }: { name: string; match: string; token: string }): JSX.Element | null {
  // The server forgets them when the match's room closes, so the last that were read stay on the page.
  const { value } = useLoad(() => api('GET /matches/:match/exchanges', { match, key: token }), [token], 1000);
  if (!value?.length) return null;
  return (
    <>
      <h3>What {name} sent</h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ol class="bot-log" aria-label="Replies, the latest first" tabIndex={0}>
        {value.toReversed().map(({ turn, sent, problems }) => (
          <li key={turn}>
            <span class="muted">Turn {turn}</span>
            <span>
              {sent === '' ? <span class="muted">Nothing</span> : <code>{sent.replaceAll('\n', ' ↵ ')}</code>}
              {problems.map((problem) => (
                <p key={problem} class="problem">
                  {problem}
                </p>
              ))}
            </span>
          </li>
        ))}
      </ol>
      <h3>Events</h3>
    </>
  );
}
