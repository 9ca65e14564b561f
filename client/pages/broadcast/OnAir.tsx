import './on-air.css';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { GameSlide } from '../../../shared/broadcast/overlay.ts';
import { numbered } from '../../../shared/formats/format.ts';
import { inSeatOrder } from '../../../shared/formats/series.ts';
import { useChanges } from '../../base/hooks.ts';
import { clockTime, ordinal, sentence } from '../../base/words.ts';
import { Viewport } from '../../viewer/Viewport.tsx';
import type { Receiver } from './receiver.ts';
import type { Segment } from './segment.ts';

const MOMENTS_SHOWN = 7;

interface Props {
  readonly receiver: Receiver;
  readonly segment: Segment;
  readonly slide: GameSlide;
  readonly hasControls: boolean;
}

export function OnAir({ receiver, segment, slide, hasControls }: Props): JSX.Element {
  const { game, ui, timeline, playhead } = segment;
  const { series, first, number, notice, result } = slide;
  const scene = useMemo(() => ui.createScene(), [ui, series.id, number]);
  const [follows, setFollows] = useState(true);
  useChanges(playhead);
  const snapshot = timeline.snapshot(playhead.index);
  const { sight } = snapshot;
  const names = seatNames(slide);
  const standing = inSeatOrder(first, series.points ?? series.gamesWon);
  const moments = timeline.events
    .filter(({ kind, index }) => kind === 'highlight' && index <= playhead.index)
    .slice(-MOMENTS_SHOWN);

  return (
    <main class="on-air-game">
      <section
        class={names.length === 2 ? 'on-air-score' : 'on-air-score many'}
        aria-label="Score"
        style={{ '--columns': names.length > 4 ? Math.ceil(names.length / 2) : names.length }}
      >
        {names.map((name, seat) => (
          <div key={seat} class={`side seat-${seat}`} style={{ '--side': game.sides[seat].colour }}>
            <span>
              <strong>{name}</strong>
              <small>{game.sides[seat].name}</small>
            </span>
            <b>{sight.scores[seat] ?? <abbr title="Secret until the end">?</abbr>}</b>
          </div>
        ))}
        <div class="clock">
          <b>{clockTime((sight.turn * game.tickMs) / 1000)}</b>
          <small>Turn {sight.turn}</small>
        </div>
      </section>
      <div class="viewport">
        <Viewport {...{ game, scene, timeline, playhead, follows }} onSteer={() => setFollows(!hasControls)} />
        {result && receiver.isLive && <GameResult slide={slide} />}
      </div>
      <div class="side-panel">
        <section class="series-score" aria-label="Series">
          <small class="muted">
            Game {number} · {series.length}
            {series.names.length > 2 && ' · Points'}
          </small>
          {standing.map((figure, seat) => (
            <p key={seat} style={{ '--side': game.sides[seat].colour }}>
              <span>{names[seat]}</span>
              <b>{figure}</b>
            </p>
          ))}
        </section>
        {notice !== undefined && <p class="notice-line">The broadcast was interrupted. This game has {notice}.</p>}
        <div class="game-panel">
          <ui.Panel snapshot={snapshot} viewer={timeline.viewer} scene={scene} />
        </div>
        <ol class="key-moments" aria-label="Key moments">
          {moments.reverse().map(({ index, turn, seat, text }) => (
            <li
              key={`${index} ${seat} ${text}`}
              style={{ '--side': seat === null ? 'var(--line)' : game.sides[seat].colour }}
            >
              <small>{turn}</small> {text}
            </li>
          ))}
        </ol>
      </div>
      {hasControls && (
        <div class="rewinder">
          <Rewinder receiver={receiver} turn={sight.turn} latest={sight.turn + timeline.length - 1 - playhead.index} />
          {!follows && (
            <button type="button" onClick={() => setFollows(true)}>
              Follow the action
            </button>
          )}
        </div>
      )}
    </main>
  );
}

function seatNames({ series, first, standIns = 0 }: GameSlide): string[] {
  return [...inSeatOrder(first, series.names), ...numbered(standIns).map(() => 'Stand-in')];
}

function Rewinder({ receiver, turn, latest }: { receiver: Receiver; turn: number; latest: number }): JSX.Element {
  // While the slider is being dragged, new packets must not move it.
  const held = useRef<number | undefined>(undefined);
  const go = (to: number): void => (to >= latest ? receiver.goLive() : receiver.rewind(to));
  return (
    <>
      <input
        type="range"
        aria-label="Rewind"
        max={latest}
        value={held.current ?? (receiver.isLive ? latest : turn)}
        onInput={({ currentTarget }) => {
          held.current = currentTarget.valueAsNumber;
        }}
        onChange={({ currentTarget }) => {
          held.current = undefined;
          go(currentTarget.valueAsNumber);
        }}
      />
      <button
        type="button"
        class={receiver.isLive ? undefined : 'primary'}
        disabled={receiver.isLive}
        onClick={() => receiver.goLive()}
      >
        Back to live
      </button>
    </>
  );
}

function GameResult({ slide }: { slide: GameSlide }): JSX.Element {
  const { series, first, number, result, seriesWinner } = slide;
  const names = seatNames(slide);
  const winner = result?.winner ?? null;
  const gameLine = winner === null ? `Game ${number} is drawn` : `${names[winner]} wins game ${number}`;
  if (names.length === 1) {
    return (
      <section class="game-result" role="status">
        <h2>{names[0]} scores</h2>
        <p class="large-number">{result?.seats[0].score}</p>
      </section>
    );
  }
  return (
    <section class="game-result" role="status">
      <h2>
        {seriesWinner === undefined
          ? gameLine
          : seriesWinner === null
            ? 'The match is drawn'
            : `${series.names[seriesWinner]} wins the match`}
      </h2>
      {names.length === 2 ? (
        <p class="large-number">{inSeatOrder(first, series.gamesWon).join(' – ')}</p>
      ) : (
        <ol class="places-taken" aria-label={`Game ${number}`}>
          {result?.seats
            .map(({ rank, score }, seat) => ({ rank, score, seat }))
            .sort((a, b) => a.rank - b.rank)
            .map(({ rank, score, seat }) => (
              <li key={seat}>
                <small>{ordinal(rank)}</small> <span>{names[seat]}</span> <b>{score}</b>
              </li>
            ))}
        </ol>
      )}
      <p class="muted">
        {sentence(seriesWinner === undefined ? (result?.reason ?? '') : `${gameLine}: ${result?.reason}`)}
      </p>
    </section>
  );
}
