import './sidebar.css';
import './match-layout.css';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useTitle } from '../../base/hooks.ts';
import { botLabel } from '../../base/words.ts';
import { useKeys } from '../../viewer/keys.ts';
import { type Competitor, ScoreBar, type ViewingMode } from '../../viewer/ScoreBar.tsx';
import { Viewport, type ViewportProps } from '../../viewer/Viewport.tsx';
import { Brand, ConnectionLost } from '../site/Page.tsx';
import { HowToPlay } from './HowToPlay.tsx';

interface Props extends ViewportProps {
  readonly sides: readonly Competitor[];
  readonly mode: ViewingMode;
  readonly lost?: boolean;
  readonly overField?: ComponentChildren;
  readonly underField?: ComponentChildren;
  /** Shown beside the field. */
  readonly children: ComponentChildren;
}

/** The page around a field: the same for playing, watching and replays. */
export function MatchLayout({ sides, mode, lost, overField, underField, children, ...viewport }: Props): JSX.Element {
  const { game, scene, timeline, playhead } = viewport;
  const [showsGuide, setShowsGuide] = useState(false);
  const { sight } = timeline.snapshot(playhead.index);
  const { width, height } = scene.measure(sight);
  useTitle(`${botLabel(sides[0].name)} v ${botLabel(sides[1].name)} · ${game.title}`);
  useKeys(({ key }) => {
    if (key === '?') setShowsGuide(true);
    return key === '?';
  });
  return (
    <div class="match-layout" style={{ '--field-shape': width / height }}>
      <header class="match-header">
        <Brand />
        <h1>{game.title}</h1>
        <button type="button" aria-keyshortcuts="?" onClick={() => setShowsGuide(true)}>
          How to play
        </button>
        <a class="button" href="/docs">
          Manual
        </a>
      </header>
      <main>
        <ScoreBar game={game} sides={sides} sight={sight} mode={mode} />
        <div class="viewport">
          <Viewport {...viewport} />
          {lost && <ConnectionLost />}
          {overField}
        </div>
        {underField}
      </main>
      <aside class="sidebar">{children}</aside>
      {showsGuide && <HowToPlay game={game} onClose={() => setShowsGuide(false)} />}
    </div>
  );
}
