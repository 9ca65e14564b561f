import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { COUNTDOWN_MS, type GameSummary, type MatchRequest, type MatchSummary } from '../../shared/api.ts';
import type { Seat } from '../../shared/seats.ts';
import { get } from '../api.ts';
import { ContestList } from '../contest/ContestList.tsx';
import { loadCover } from '../games/index.ts';
import { useLoad } from '../hooks.ts';
import { Icon } from '../stage/Icon.tsx';
import { addressOfFile } from './dropped.ts';
import { Action } from './Form.tsx';
import { createMatch } from './invitations.ts';
import { MatchList } from './MatchList.tsx';
import { NewMatch } from './NewMatch.tsx';
import { ConnectionLost, Loading, Page, Problem } from './Page.tsx';

const STRONG = { bot: 'builtin:strong' };

export function Lobby(): JSX.Element {
  const { route } = useLocation();
  const games = useLoad(() => get<GameSummary[]>('/games'), []);
  const matches = useLoad(() => get<MatchSummary[]>('/matches'), [], 2000);
  if (games.problem) return <Problem title="The lobby is closed" text={games.problem} retry={games.reload} />;
  if (!games.value) return <Loading what="Opening the lobby" />;

  const openFile = (
    <label class="button">
      Open a replay
      <input
        class="unseen"
        type="file"
        onChange={({ currentTarget: { files } }) => files?.[0] && route(addressOfFile(files[0]))}
      />
    </label>
  );
  return (
    <Page title="" actions={openFile}>
      <section class="hero">
        <h1>Take on a bot. Then write a better one.</h1>
        <p class="muted">Games from real programming contests, played by people and programs in the same ring.</p>
      </section>
      <ContestList games={games.value} />
      <section class="games" aria-label="Games">
        {games.value.map((game) => (
          <GameCard key={game.id} game={game} />
        ))}
      </section>
      {matches.problem && <ConnectionLost />}
      {matches.value && <MatchList matches={matches.value} games={games.value} />}
    </Page>
  );
}

function GameCard({ game }: { game: GameSummary }): JSX.Element {
  const { route } = useLocation();
  const cover = useLoad(() => loadCover(game.id), [game.id]).value;
  const [customising, setCustomising] = useState(false);
  const start = (seats: MatchRequest['seats'], seat?: Seat): Promise<void> => {
    const countdownMs = game.realTime && seat !== undefined ? COUNTDOWN_MS : 0;
    return createMatch({ game: game.id, seats, countdownMs }, seat).then(route);
  };
  return (
    <article class="card game" aria-label={game.title}>
      <div class="cover">{cover && <Icon art={cover} width={480} />}</div>
      <h2>{game.title}</h2>
      <p class="muted">{game.tagline}</p>
      <div class="row">
        <Action primary act={() => start([{ remote: true }, STRONG], 0)}>
          Play a bot
        </Action>
        <Action act={() => start([STRONG, STRONG])}>Watch bots</Action>
        <button type="button" onClick={() => setCustomising(true)}>
          Set up…
        </button>
      </div>
      {customising && <NewMatch game={game} onClose={() => setCustomising(false)} />}
    </article>
  );
}
