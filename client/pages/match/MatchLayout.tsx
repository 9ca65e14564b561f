import './sidebar.css';
import './match-layout.css';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useTitle } from '../../base/hooks.ts';
import { botLabel } from '../../base/words.ts';
import { useKeys } from '../../viewer/keys.ts';
import { type Competitor, ScoreBar } from '../../viewer/ScoreBar.tsx';
import { Viewport, type ViewportProps } from '../../viewer/Viewport.tsx';
import { Brand, ConnectionLost } from '../site/Page.tsx';
import { HowToPlay } from './HowToPlay.tsx';

interface Props extends ViewportProps {
  readonly sides: readonly Competitor[];
  readonly badge: 'Live' | 'Final' | 'Replay';
  readonly lost?: boolean;
  /** Shown over the field. */
  readonly overlay?: ComponentChildren;
  /** Shown under the field. */
  readonly footer?: ComponentChildren;
  /** Shown beside the field. */
  readonly children: ComponentChildren;
}

/** The page around a field: the same for playing, watching and replays. */
export function MatchLayout({ sides, badge, lost, overlay, footer, children, ...viewport }: Props): JSX.Element {
  const { game, scene, timeline, playhead } = viewport;
  const [guiding, setGuiding] = useState(false);
  const { sight } = timeline.snapshot(playhead.index);
  const { width, height } = scene.measure(sight);
  useTitle(`${botLabel(sides[0].name)} v ${botLabel(sides[1].name)} · ${game.title}`);
  useKeys(({ key }) => {
    if (key === '?') setGuiding(true);
    return key === '?';
  });
  return (
    <div class="match-layout" style={{ '--field-shape': width / height }}>
      <header class="match-header">
        <Brand />
        <h1>{game.title}</h1>
        <button type="button" aria-keyshortcuts="?" onClick={() => setGuiding(true)}>
          How to play
        </button>
      </header>
      <main>
        <ScoreBar game={game} sides={sides} sight={sight} badge={badge} />
        <div class="viewport">
          <Viewport {...viewport} />
          {lost && <ConnectionLost />}
          {overlay}
        </div>
        {footer}
      </main>
      <aside class="sidebar">{children}</aside>
      {guiding && <HowToPlay game={game} onClose={() => setGuiding(false)} />}
    </div>
  );
}
