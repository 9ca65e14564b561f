import './replay-bar.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Game } from '../../shared/game/contract.ts';
import { useKeys } from './keys.ts';
import { clamp } from './motion.ts';
import type { Playhead } from './playhead.ts';
import { ScoreGraph } from './ScoreGraph.tsx';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];

const GLYPHS = {
  back: 'M6 5h2.5v14H6zM19 5v14L9 12z',
  forward: 'M15.500 5H18v14h-2.500zM5 5v14l10-7z',
  play: 'M7 4v16l13-8z',
  pause: 'M6 5h4v14H6zM14 5h4v14h-4z',
} as const;

interface Props {
  readonly game: Game;
  readonly playhead: Playhead;
  readonly scores: readonly (readonly number[])[];
  readonly autoplay: boolean;
  /** For a match that has no address. */
  readonly linkless?: boolean;
}

export function ReplayBar({ game, playhead, scores, autoplay, linkless }: Props): JSX.Element {
  const last = scores.length - 1;
  const [speed, setSpeed] = useState(1);
  const [linked, setLinked] = useState<number>();
  const turnsPerSecond = (1000 / game.tickMs) * speed;
  const playing = playhead.target === last && playhead.index < last;

  const play = (): void => {
    if (playhead.position === last) playhead.jump(0);
    playhead.glide(last, turnsPerSecond);
  };
  const toggle = (): void => (playing ? playhead.glide(playhead.index, turnsPerSecond) : play());
  const step = (by: number): void =>
    playhead.glide(clamp((playing ? playhead.index : playhead.target) + by, 0, last), Math.max(4, turnsPerSecond));
  const link = (): void => {
    const address = new URL(location.href);
    address.searchParams.set('turn', String(playhead.index));
    history.replaceState(history.state, '', address);
    playhead.jump(playhead.index);
    setLinked(playhead.index);
    navigator.clipboard?.writeText(address.href.split('#')[0]).catch(() => {});
  };

  useLayoutEffect(() => void (autoplay && play()), []);
  useLayoutEffect(() => void (playing && play()), [speed]);
  useKeys(({ key }) => {
    const actions: Record<string, (() => void) | undefined> = {
      ' ': toggle,
      ArrowLeft: () => step(-1),
      ArrowRight: () => step(1),
      Home: () => playhead.jump(0),
      End: () => playhead.jump(last),
    };
    actions[key]?.();
    return key in actions;
  });

  const button = (label: string, glyph: keyof typeof GLYPHS, act: () => void, look = ''): JSX.Element => (
    <button type="button" class={`glyph ${look}`} aria-label={label} title={label} onClick={act}>
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={GLYPHS[glyph]} />
      </svg>
    </button>
  );
  return (
    <section class="replay-bar" aria-label="Replay controls">
      {button('Step back', 'back', () => step(-1))}
      {button(playing ? 'Pause' : 'Play', playing ? 'pause' : 'play', toggle, 'primary')}
      {button('Step forward', 'forward', () => step(1))}
      <div class="scrubber" style={{ '--played': `${(100 * playhead.index) / last}%` }}>
        <ScoreGraph game={game} scores={scores} />
        <input
          type="range"
          aria-label="Turn"
          min={0}
          max={last}
          value={playhead.index}
          onInput={(event) => playhead.jump(event.currentTarget.valueAsNumber)}
        />
      </div>
      <select aria-label="Speed" value={speed} onChange={(event) => setSpeed(Number(event.currentTarget.value))}>
        {SPEEDS.map((choice) => (
          <option key={choice} value={choice}>
            {choice}×
          </option>
        ))}
      </select>
      {!linkless && (
        <button type="button" onClick={link}>
          {linked === playhead.index ? 'Linked' : 'Link to turn'}
        </button>
      )}
    </section>
  );
}
