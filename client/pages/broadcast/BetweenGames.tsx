import './between-games.css';
import type { ComponentType, JSX } from 'preact';
import { DECIDED_BY } from '../../../shared/broadcast/captions.ts';
import type {
  GameSlide,
  PastResult,
  ReelGame,
  ShownSeries,
  Slide,
  Standings,
} from '../../../shared/broadcast/overlay.ts';
import { clockTime, ordinal } from '../../base/words.ts';
import { Bracket } from '../contest/Bracket.tsx';
import { Scoreboard } from '../contest/Scoreboard.tsx';
import { Confetti, Trophy } from './Celebration.tsx';

/** What fits under the champion's name. */
const UNDER_CHAMPION = { rounds: 3, rows: 5 };
/** How many earlier results fit under each name when the teams take two rows. */
const PAST_IN_TWO_ROWS = 2;

interface Props {
  readonly slide: Exclude<Slide, GameSlide> | undefined;
  /** It draws games, so it comes with the code that does. */
  readonly Reel?: ComponentType<{ games: readonly ReelGame[]; champion: string }>;
}

/** Whatever is on air between games. */
export function BetweenGames({ slide, Reel }: Props): JSX.Element {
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
          <div class="under-champion">
            {Reel && slide.reel && <Reel games={slide.reel} champion={slide.champion.name} />}
            {slide.standings && <BracketOrTable standings={underChampion(slide.standings)} />}
          </div>
        </>
      )}
    </main>
  );
}

function Pairing({ series }: { series: ShownSeries }): JSX.Element {
  const { label, stage, length, names, pastResults, form, headToHead } = series;
  const columns = names.length > 4 ? Math.ceil(names.length / 2) : names.length;
  const room = names.length > 4 ? PAST_IN_TWO_ROWS : Number.POSITIVE_INFINITY;
  return (
    <>
      <h2 class="slide-title">
        {label || stage} · {length}
      </h2>
      <div class={names.length === 2 ? 'opponents' : 'opponents many'} style={{ '--columns': columns }}>
        {names.map((name, side) => (
          <section key={side}>
            <header>
              <h3>{name}</h3>
              <Form outcomes={form?.[side] ?? []} />
            </header>
            {pastResults[side].length === 0 ? (
              form && <p class="muted">Its first match in this stage</p>
            ) : (
              <ol>
                {pastResults[side].slice(-room).map((result, step) => (
                  <Past key={step} result={result} />
                ))}
              </ol>
            )}
          </section>
        ))}
        {names.length === 2 && <b>v</b>}
      </div>
      {headToHead && (
        <p class="head-to-head">
          <span class="muted">Head to head:</span> {describeMeetings(names, headToHead)}
        </p>
      )}
    </>
  );
}

function Form({ outcomes }: { outcomes: readonly PastResult['outcome'][] }): JSX.Element | null {
  if (outcomes.length === 0) return null;
  return (
    <p class="recent-form">
      <span class="muted">Form</span>
      {outcomes.map((outcome, at) => (
        <abbr key={at} class={`chip ${outcome}`} title={outcome}>
          {outcome[0].toUpperCase()}
        </abbr>
      ))}
    </p>
  );
}

function describeMeetings(names: readonly string[], [first, second, drawn]: readonly number[]): string {
  if (first + second + drawn === 0) return 'they have not met before';
  const draws = drawn > 0 ? `, with ${drawn} drawn` : '';
  if (first === second) return `level at ${first}–${second}${draws}`;
  return `${names[first > second ? 0 : 1]} leads ${Math.max(first, second)}–${Math.min(first, second)}${draws}`;
}

function Past({
  result: { label, opponent, outcome, gamesWon, decidedBy, rank, score },
}: {
  result: PastResult;
}): JSX.Element {
  const isPair = gamesWon.length === 2;
  const figure = isPair
    ? gamesWon.join('–')
    : rank === undefined
      ? Math.round(100 * (score ?? 0)) / 100
      : ordinal(rank);
  // Second of eight is no defeat.
  const isPlain = opponent === '' || (rank !== undefined && rank > 1 && rank < gamesWon.length);
  const how = decidedBy === undefined ? '' : outcome === 'won' ? DECIDED_BY[decidedBy] : DECIDED_BY.games;
  const verb = isPair ? { won: 'Beat', drew: 'Drew with', lost: 'Lost to' }[outcome] : 'v';
  return (
    <li>
      <span class={isPlain ? 'chip' : `chip ${outcome}`}>{figure}</span>
      <span>{opponent === '' ? 'Average score' : `${verb} ${opponent} ${how}`.trim()}</span>
      <small class="muted">{label}</small>
    </li>
  );
}

function underChampion(standings: Standings): Standings {
  const last = standings.bracket?.at(-1)?.round ?? 0;
  const bracket = standings.bracket?.filter(({ round }) => round > last - UNDER_CHAMPION.rounds) ?? null;
  return { ...standings, bracket, rows: standings.rows.slice(0, UNDER_CHAMPION.rows) };
}

export function BracketOrTable({ standings: { bracket, columns, rows } }: { standings: Standings }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a phone it scrolls, so the keyboard must reach it
    <section class="standings" aria-label="Standings" tabIndex={0}>
      {bracket ? <Bracket boxes={bracket} /> : <Scoreboard columns={columns.slice(0, 1)} rows={rows} />}
    </section>
  );
}
