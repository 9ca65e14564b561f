import './sidebar.css';
import './match-layout.css';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useTitle } from '../../base/hooks.ts';
import { botLabel } from '../../base/words.ts';
import type { GameUi } from '../../viewer/game-ui.ts';
import { keepKeysForTheGame, useKeys } from '../../viewer/keys.ts';
import { type Competitor, ScoreBar, type ViewingMode } from '../../viewer/ScoreBar.tsx';
import { SoundButton } from '../../viewer/SoundButton.tsx';
import { Viewport, type ViewportProps } from '../../viewer/Viewport.tsx';
import { Brand, ConnectionLost } from '../site/Page.tsx';
import { HowToPlay } from './HowToPlay.tsx';

interface Props extends ViewportProps {
  readonly ui: GameUi;
  readonly sides: readonly Competitor[];
  readonly mode: ViewingMode;
  /** The final scores, once they are to be shown. */
  readonly scores?: readonly number[];
  readonly lost?: boolean;
  readonly overField?: ComponentChildren;
  readonly underField?: ComponentChildren;
  /** A button that takes the place of the link to the manual. */
  readonly headerAction?: ComponentChildren;
  onGuide?(open: boolean): void;
  /** Shown beside the field. */
  readonly children: ComponentChildren;
}

/** The page around a field: the same for playing, watching and replays. */
export function MatchLayout(props: Props): JSX.Element {
  const { ui, sides, mode, scores, lost, overField, underField, headerAction, onGuide, children, ...viewport } = props;
  const { game, scene, timeline, playhead } = viewport;
  const [showsGuide, setShowsGuide] = useState(false);
  const showGuide = (open: boolean): void => {
    setShowsGuide(open);
    onGuide?.(open);
  };
  const { sight } = timeline.snapshot(playhead.index);
  const { width, height } = scene.measure(sight, timeline.viewer);
  useTitle(`${sides.map(({ name }) => botLabel(name)).join(' v ')} · ${game.title}`);
  const toMove = ui.toMove?.(sight) ?? [];
  useKeys(({ key }) => {
    if (key === '?') showGuide(true);
    return key === '?';
  });
  return (
    <div class="match-layout" style={{ '--field-shape': width / height }}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only keeps its buttons from taking the focus */}
      <header class="match-header" onMouseDown={keepKeysForTheGame}>
        <Brand />
        <h1>{game.title}</h1>
        <button type="button" aria-keyshortcuts="?" onClick={() => showGuide(true)}>
          How to play
        </button>
        {headerAction ?? (
          <a class="button" href="/docs">
            Manual
          </a>
        )}
        <SoundButton />
      </header>
      <main>
        <ScoreBar
          {...{ game, sides, sight, mode, scores }}
          toMove={toMove.length === 1 && sides.length > 1 ? toMove : []}
        />
        <div class="viewport">
          <Viewport {...viewport} />
          {lost && <ConnectionLost />}
          {overField}
        </div>
        {underField}
      </main>
      <aside class="sidebar">{children}</aside>
      {showsGuide && <HowToPlay game={game} onClose={() => showGuide(false)} />}
    </div>
  );
}
