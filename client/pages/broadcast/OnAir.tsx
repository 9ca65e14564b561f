import './on-air.css';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { GameScene } from '../../../shared/broadcast/slate.ts';
import { rearranged } from '../../../shared/formats/series.ts';
import { SEATS } from '../../../shared/game/seats.ts';
import { useChanges } from '../../base/hooks.ts';
import { clockTime, sentence } from '../../base/words.ts';
import { Viewport } from '../../viewer/Viewport.tsx';
import type { Receiver } from './receiver.ts';
import type { Take } from './take.ts';

const MOMENTS_SHOWN = 7;

interface Props {
  readonly receiver: Receiver;
  readonly take: Take;
  readonly scene: GameScene;
  readonly hasControls: boolean;
}

export function OnAir({ receiver, take, scene, hasControls }: Props): JSX.Element {
  const { game, ui, timeline, playhead } = take;
  const { bout, first, number, notice, result } = scene;
  const field = useMemo(() => ui.createScene(), [ui, bout.id, number]);
  const [follows, setFollows] = useState(true);
  useChanges(playhead);
  const snapshot = timeline.snapshot(playhead.index);
  const { sight } = snapshot;
  const [names, won] = [rearranged(first, bout.names), rearranged(first, bout.gamesWon)];
  const moments = timeline.events
    .filter(({ kind, index }) => kind === 'highlight' && index <= playhead.index)
    .slice(-MOMENTS_SHOWN);

  return (
    <main class="on-air-game">
      <section class="bug" aria-label="Score">
        {SEATS.map((seat) => (
          <div key={seat} class={`side seat-${seat}`} style={{ '--side': game.sides[seat].colour }}>
            <span>
              <strong>{names[seat]}</strong>
              <small>{game.sides[seat].name}</small>
            </span>
            <b>{sight.scores[seat]}</b>
          </div>
        ))}
        <div class="clock">
          <b>{clockTime((sight.turn * game.tickMs) / 1000)}</b>
          <small>Turn {sight.turn}</small>
        </div>
      </section>
      <div class="viewport">
        <Viewport {...{ game, timeline, playhead, follows }} scene={field} onSteer={() => setFollows(!hasControls)} />
        {result && receiver.isLive && <Verdict scene={scene} />}
      </div>
      <div class="sidelines">
        <section class="series-score" aria-label="Series">
          <small class="muted">
            Game {number} · {bout.length}
          </small>
          {SEATS.map((seat) => (
            <p key={seat} style={{ '--side': game.sides[seat].colour }}>
              <span>{names[seat]}</span>
              <b>{won[seat]}</b>
            </p>
          ))}
        </section>
        {notice !== undefined && <p class="notice-line">The broadcast was interrupted. This game has {notice}.</p>}
        <div class="figures">
          <ui.Panel snapshot={snapshot} viewer={timeline.viewer} scene={field} />
        </div>
        <ol class="ticker" aria-label="Key moments">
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

function Rewinder({ receiver, turn, latest }: { receiver: Receiver; turn: number; latest: number }): JSX.Element {
  // The thumb stays where the hand has put it until it is let go.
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

function Verdict({ scene: { bout, first, number, result, victor } }: { scene: GameScene }): JSX.Element {
  const winner = result?.winner ?? null;
  const gameLine =
    winner === null ? `Game ${number} is drawn` : `${rearranged(first, bout.names)[winner]} wins game ${number}`;
  return (
    <section class="verdict" role="status">
      <h2>
        {victor === undefined
          ? gameLine
          : victor === null
            ? 'The match is drawn'
            : `${bout.names[victor]} wins the match`}
      </h2>
      <p class="giant">{rearranged(first, bout.gamesWon).join(' – ')}</p>
      <p class="muted">{sentence(victor === undefined ? (result?.reason ?? '') : `${gameLine}: ${result?.reason}`)}</p>
    </section>
  );
}
