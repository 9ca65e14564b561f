import './viewport.css';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Game } from '../../shared/game/contract.ts';
import type { Notes } from '../../shared/replay/notes.ts';
import { drawNotes } from './drawings.ts';
import { useKeys } from './keys.ts';
import { drawMarks } from './marks.ts';
import type { Playhead } from './playhead.ts';
import type { FieldScene } from './scene.ts';
import { SceneHost } from './scene-host.ts';
import type { Timeline } from './timeline.ts';

const ZOOM_STEP = 1.5;
const ZOOM_KEYS: Readonly<Record<string, number | undefined>> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP };

export interface ViewportProps {
  readonly game: Game;
  readonly scene: FieldScene;
  readonly timeline: Timeline;
  readonly playhead: Playhead;
  readonly notes?: Notes;
  /** The share of the space that the field takes, in per cent. */
  readonly scale?: number;
  /** Whether the camera goes where the action is. */
  readonly follows?: boolean;
  /** The viewer has panned or zoomed. */
  onSteer?(): void;
}

export function Viewport(props: ViewportProps): JSX.Element {
  const { game, scene, timeline, playhead, follows, onSteer, scale = 100 } = props;
  const element = useRef<HTMLDivElement>(null);
  const host = useRef<SceneHost | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    if (!element.current) return undefined;
    host.current = new SceneHost(element.current, scene, (painter) => {
      const { notes } = latest.current;
      const frame = latest.current.playhead.frameOf(latest.current.timeline);
      scene.camera.field = scene.measure(frame.to.sight, frame.viewer);
      if (latest.current.follows && scene.camera.follow(scene.action(frame), performance.now())) scene.redraw();
      scene.draw(painter, frame);
      if (notes) drawNotes(painter, scene, game, notes, frame);
      drawMarks(painter, scene, frame);
    });
    return () => host.current?.destroy();
  }, [scene]);

  useEffect(() => {
    const draw = (): void => host.current?.draw();
    draw();
    playhead.addEventListener('frame', draw);
    return () => playhead.removeEventListener('frame', draw);
  }, [playhead, timeline, follows]);

  const zoom = (factor: number): void => {
    onSteer?.();
    scene.camera.zoomBy(factor);
    scene.redraw();
  };
  useKeys(({ key }) => {
    const factor = ZOOM_KEYS[key];
    if (factor) zoom(factor);
    return factor !== undefined;
  });
  return (
    <>
      <div
        ref={element}
        class="canvas"
        role="img"
        onWheel={onSteer}
        onPointerMove={({ buttons }) => buttons > 0 && onSteer?.()}
        aria-label={`The ${game.title} field`}
        style={{ inset: `${Math.max(0, 100 - scale) / 2}%` }}
      />
      <div class="zoom">
        <button type="button" aria-label="Zoom in" onClick={() => zoom(ZOOM_STEP)}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)}>
          −
        </button>
      </div>
      {scene.overlay(playhead.frameOf(timeline))}
    </>
  );
}
