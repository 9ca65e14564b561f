import type { JSX } from 'preact';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Panel } from '../../ui/Panel.tsx';
import { MatchRow } from '../site/MatchRow.tsx';
import { Loading, Page, Problem } from '../site/Page.tsx';
import { BotTable } from './BotTable.tsx';
import { OnlineBots } from './OnlineBots.tsx';

export function BotPage({ name }: { name: string }): JSX.Element {
  const games = useLoad(() => api('GET /games'), []).value;
  const { value: bot, problem, reload } = useLoad(() => api('GET /bots/:bot', { bot: name }), [name], 3000);
  if (!bot && problem) return <Problem title="This bot cannot be shown" text={problem} retry={reload} />;
  if (!bot || !games) return <Loading what="Finding the bot" />;

  const [{ owner }] = bot.games;
  const gameOf = (id: string) => games.find((game) => game.id === id);
  return (
    <Page title={bot.name}>
      <div class="heading">
        <div class="stack">
          <h1>{bot.name}</h1>
          <p class="muted">{owner === null ? 'A guest, which has no rating or record' : `An online bot by ${owner}`}</p>
        </div>
        <a href="/bots">All online bots</a>
      </div>
      <div class="columns bots">
        <div class="stack roomy">
          {bot.games.some(({ online }) => online) && (
            <Panel title="Online now">
              <OnlineBots bots={bot.games} games={games} most={games.length} />
            </Panel>
          )}
          <Panel title="Ratings">
            <BotTable label="Ratings by game" heading="Game" rows={bot.games}>
              {({ game }) => <a href={`/bots?game=${game}`}>{gameOf(game)?.title ?? game}</a>}
            </BotTable>
          </Panel>
        </div>
        <section class="stack">
          <h2>Recent matches</h2>
          {bot.recent.length === 0 && <p class="empty">None yet.</p>}
          {bot.recent.map(({ match, seat, change, unrated }) => (
            <MatchRow key={`${match.id} ${seat}`} match={match} game={gameOf(match.game)}>
              {change === null ? `Unrated: ${unrated}` : `Rating ${change < 0 ? '−' : '+'}${Math.abs(change)}`}
            </MatchRow>
          ))}
        </section>
      </div>
    </Page>
  );
}
