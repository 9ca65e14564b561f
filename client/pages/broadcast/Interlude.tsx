import './interlude.css';
import type { JSX } from 'preact';
import type { Board, Bout, GameScene, Scene } from '../../../shared/broadcast/slate.ts';
import { SEATS } from '../../../shared/game/seats.ts';
import { clockTime } from '../../base/words.ts';
import { Bracket } from '../contest/Bracket.tsx';
import { Scoreboard } from '../contest/Scoreboard.tsx';
import { Confetti, Trophy } from './Celebration.tsx';

/** What fits under the champion's name. */
const CLIMAX = { rounds: 3, rows: 5 };

/** Whatever is on air between games. */
export function Interlude({ scene }: { scene: Exclude<Scene, GameScene> | undefined }): JSX.Element {
  return (
    <main key={scene?.kind} class="interlude">
      {scene === undefined && <span class="spinner" role="status" aria-label="Connecting" />}
      {scene?.kind === 'off' && (
        <>
          <h2>Off air</h2>
          <p class="muted">The broadcast will appear here by itself when it begins.</p>
        </>
      )}
      {scene?.kind === 'countdown' && (
        <>
          <h2 class="kicker">We begin in</h2>
          <p class="giant" role="timer">
            {clockTime(scene.seconds)}
          </p>
        </>
      )}
      {scene?.kind === 'pairing' && <Pairing bout={scene.bout} />}
      {scene?.kind === 'standings' && (
        <>
          <h2 class="kicker">{scene.board?.stage ?? 'Back soon'}</h2>
          {scene.board && <Standings board={scene.board} />}
        </>
      )}
      {scene?.kind === 'champion' && (
        <>
          <Confetti />
          <div class="crowned">
            <Trophy />
            <p class="kicker">Champion</p>
            <h2>{scene.champion.name}</h2>
          </div>
          {scene.board && <Standings board={climaxOf(scene.board)} />}
        </>
      )}
    </main>
  );
}

function Pairing({ bout: { label, stage, length, names, roads } }: { bout: Bout }): JSX.Element {
  return (
    <>
      <h2 class="kicker">
        {label || stage} · {length}
      </h2>
      <div class="face-off">
        {SEATS.map((side) => (
          <section key={side}>
            <h3>{names[side]}</h3>
            {roads[side].length === 0 ? (
              <p class="muted">Its first match in this stage</p>
            ) : (
              <ol>
                {roads[side].map(({ label: round, opponent, outcome, gamesWon }, step) => (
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

function climaxOf(board: Board): Board {
  const last = board.bracket?.at(-1)?.round ?? 0;
  const bracket = board.bracket?.filter(({ round }) => round > last - CLIMAX.rounds) ?? null;
  return { ...board, bracket, rows: board.rows.slice(0, CLIMAX.rows) };
}

function Standings({ board: { bracket, columns, rows } }: { board: Board }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a phone it scrolls, so the keyboard must reach it
    <section class="board" aria-label="Standings" tabIndex={0}>
      {bracket ? <Bracket boxes={bracket} /> : <Scoreboard columns={columns.slice(0, 1)} rows={rows} />}
    </section>
  );
}
