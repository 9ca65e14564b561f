import './between-games.css';
import type { JSX } from 'preact';
import type { GameSlide, ShownSeries, Slide, Standings } from '../../../shared/broadcast/overlay.ts';
import { SEATS } from '../../../shared/game/seats.ts';
import { clockTime } from '../../base/words.ts';
import { Bracket } from '../contest/Bracket.tsx';
import { Scoreboard } from '../contest/Scoreboard.tsx';
import { Confetti, Trophy } from './Celebration.tsx';

/** What fits under the champion's name. */
const UNDER_CHAMPION = { rounds: 3, rows: 5 };

/** Whatever is on air between games. */
export function BetweenGames({ slide }: { slide: Exclude<Slide, GameSlide> | undefined }): JSX.Element {
  return (
    <main key={slide?.kind} class="between-games">
      {slide === undefined && <span class="spinner" role="status" aria-label="Connecting" />}
      {slide?.kind === 'off' && (
        <>
          <h2>Off air</h2>
          <p class="muted">The broadcast will appear here by itself when it begins.</p>
        </>
      )}
      {slide?.kind === 'countdown' && (
        <>
          <h2 class="slide-title">We begin in</h2>
          <p class="large-number" role="timer">
            {clockTime(slide.seconds)}
          </p>
        </>
      )}
      {slide?.kind === 'pairing' && <Pairing series={slide.series} />}
      {slide?.kind === 'standings' && (
        <>
          <h2 class="slide-title">{slide.standings?.stage ?? 'Back soon'}</h2>
          {slide.standings && <BracketOrTable standings={slide.standings} />}
        </>
      )}
      {slide?.kind === 'champion' && (
        <>
          <Confetti />
          <div class="champion">
            <Trophy />
            <p class="slide-title">Champion</p>
            <h2>{slide.champion.name}</h2>
          </div>
          {slide.standings && <BracketOrTable standings={underChampion(slide.standings)} />}
        </>
      )}
    </main>
  );
}

function Pairing({ series: { label, stage, length, names, pastResults } }: { series: ShownSeries }): JSX.Element {
  return (
    <>
      <h2 class="slide-title">
        {label || stage} · {length}
      </h2>
      <div class="opponents">
        {SEATS.map((side) => (
          <section key={side}>
            <h3>{names[side]}</h3>
            {pastResults[side].length === 0 ? (
              <p class="muted">Its first match in this stage</p>
            ) : (
              <ol>
                {pastResults[side].map(({ label: round, opponent, outcome, gamesWon }, step) => (
                  <li key={step}>
                    <span class={`chip ${outcome}`}>{gamesWon.join('–')}</span>
                    <span>
                      {{ won: 'Beat', drew: 'Drew with', lost: 'Lost to' }[outcome]} {opponent}
                    </span>
                    <small class="muted">{round}</small>
                  </li>
                ))}
              </ol>
            )}
          </section>
        ))}
        <b>v</b>
      </div>
    </>
  );
}

function underChampion(standings: Standings): Standings {
  const last = standings.bracket?.at(-1)?.round ?? 0;
  const bracket = standings.bracket?.filter(({ round }) => round > last - UNDER_CHAMPION.rounds) ?? null;
  return { ...standings, bracket, rows: standings.rows.slice(0, UNDER_CHAMPION.rows) };
}

function BracketOrTable({ standings: { bracket, columns, rows } }: { standings: Standings }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a phone it scrolls, so the keyboard must reach it
    <section class="standings" aria-label="Standings" tabIndex={0}>
      {bracket ? <Bracket boxes={bracket} /> : <Scoreboard columns={columns.slice(0, 1)} rows={rows} />}
    </section>
  );
}
