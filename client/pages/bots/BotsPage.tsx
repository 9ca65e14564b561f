import './bots.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Panel, Pending } from '../../ui/Panel.tsx';
import { secretInAddress } from '../site/match-links.ts';
import { ConnectionLost, Loading, Page, Problem } from '../site/Page.tsx';
import { BotLog } from './BotLog.tsx';
import { BotTable } from './BotTable.tsx';
import { Instructions } from './Instructions.tsx';
import { OnlineBots } from './OnlineBots.tsx';

const KEY_ITEM = 'bot key';

/** One game's online bots and leaderboard, and all that an author needs to join them. */
export function BotsPage(): JSX.Element {
  const { query, route } = useLocation();
  const key = useMemo(ownKey, []);
  // A key from a link is only for reading. Were it in the instructions, whoever sent the link could read the bot's log.
  const linkedKey = useMemo(() => secretInAddress('key'), []);
  const games = useLoad(() => api('GET /games'), []);
  const game = games.value?.find(({ id }) => id === query.game) ?? games.value?.[0];
  const bots = useLoad(() => api('GET /bots'), [], 2000);
  const leaders = useLoad(async () => game && api('GET /leaderboards/:game', { game: game.id }), [game?.id], 5000);
  const log = useLoad(() => api('POST /bot-events', { body: { key: linkedKey ?? key } }), [], 1000);
  if (games.problem) return <Problem title="The bots cannot be listed" text={games.problem} retry={games.reload} />;
  if (!games.value || !game) return <Loading what="Finding the bots" />;

  return (
    <Page title="Online bots">
      <div class="heading">
        <div class="stack">
          <h1>Online bots</h1>
          <p class="muted">They run on their authors’ own machines, and play whoever asks.</p>
        </div>
        <label class="field">
          Game
          <select value={game.id} onChange={({ currentTarget }) => route(`/bots?game=${currentTarget.value}`, true)}>
            {games.value.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        </label>
      </div>
      {bots.value && bots.problem && <ConnectionLost />}
      <div class="columns bots">
        <div class="stack roomy">
          <Panel title="Online now">
            {bots.value ? (
              <OnlineBots bots={bots.value} games={[game]} most={50} />
            ) : (
              <Pending problem={bots.problem} />
            )}
          </Panel>
          <Panel title="Leaderboard">
            {!leaders.value && <Pending problem={leaders.problem} />}
            {leaders.value?.length === 0 && <p class="empty">No bot has played a rated match of {game.title} yet.</p>}
            {leaders.value && leaders.value.length > 0 && (
              <BotTable label="Ratings" heading="Bot" rows={leaders.value} ranked>
                {({ name, owner }) => (
                  <>
                    <a href={`/bots/${encodeURIComponent(name)}`}>{name}</a> <small class="muted">by {owner}</small>
                  </>
                )}
              </BotTable>
            )}
          </Panel>
        </div>
        <div class="stack roomy">
          <Instructions game={game} logKey={key} guests={log.value?.guests ?? true} />
          <Panel title="Your bots’ log">
            {linkedKey !== undefined && <p class="muted small-print">This is the log of the key in your link.</p>}
            {log.value ? <BotLog events={log.value.events} /> : <Pending problem={log.problem} />}
          </Panel>
        </div>
      </div>
    </Page>
  );
}

/** The key that this browser keeps for its author's bots. */
function ownKey(): string {
  const bytes = [...crypto.getRandomValues(new Uint8Array(16))];
  const fresh = bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
  if (localStorage.getItem(KEY_ITEM) === null) localStorage.setItem(KEY_ITEM, fresh);
  return localStorage.getItem(KEY_ITEM) ?? fresh;
}
