import './lobby.css';
import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { ContestList } from '../contest/ContestList.tsx';
import { addressOfFile } from '../match/dropped.ts';
import { ConnectionLost, Loading, Page, Problem } from '../site/Page.tsx';
import { GameCard } from './GameCard.tsx';
import { MatchList } from './MatchList.tsx';
import { OnlineSection } from './OnlineSection.tsx';
import { YourMatches } from './YourMatches.tsx';

export function Lobby(): JSX.Element {
  const { route } = useLocation();
  const games = useLoad(() => api('GET /games'), []);
  const matches = useLoad(() => api('GET /matches'), [], 2000);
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
      {matches.value && <YourMatches matches={matches.value} games={games.value} />}
      <ContestList games={games.value} />
      <section class="games" aria-label="Games">
        {games.value.map((game) => (
          <GameCard key={game.id} game={game} />
        ))}
        <WriteABot game={games.value[0].id} />
      </section>
      <OnlineSection games={games.value} />
      {matches.problem && <ConnectionLost />}
      {matches.value && <MatchList matches={matches.value} games={games.value} />}
    </Page>
  );
}

function WriteABot({ game }: { game: string }): JSX.Element {
  const steps = [
    ['Start from a kit that plays at once', `new ${game} python mybot`],
    ['Watch it, with its log beside the field', `play ${game} mybot builtin:strong --watch`],
    ['Measure it over 100 games', `duel ${game} mybot builtin:random`],
    ['Put it online, for anyone to challenge', `connect ${location.origin} mybot --game ${game} --name ada`],
  ];
  return (
    <article class="card stack write-a-bot" aria-label="Write a bot">
      <h2>Write a bot</h2>
      <p class="muted">Python, C++, Java, JavaScript, TypeScript or C#</p>
      {steps.map(([purpose, command]) => (
        <p key={command}>
          {purpose}
          <code>ringside {command}</code>
        </p>
      ))}
    </article>
  );
}
