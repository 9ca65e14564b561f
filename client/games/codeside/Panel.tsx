import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Sight } from '../../../shared/games/codeside/sight.ts';
import type { PanelProps } from '../../viewer/game-ui.ts';
import type { Memory } from './memory.ts';
import { Roster } from './Roster.tsx';
import type { CodeSideScene } from './scene.ts';

export function Panel({ snapshot, scene }: PanelProps<Sight, Memory, CodeSideScene>): JSX.Element {
  const { camera } = scene;
  const [following, setFollowing] = useState(camera.following);
  useEffect(() => {
    camera.onYield = () => setFollowing(false);
  }, [camera]);

  function follow(wanted: boolean): void {
    camera.following = wanted;
    camera.zoom = 1;
    setFollowing(wanted);
    scene.redraw();
  }
  return (
    <div class="stack">
      <Roster sight={snapshot.sight} />
      <button type="button" aria-pressed={following} onClick={() => follow(!following)}>
        Follow the action
      </button>
    </div>
  );
}
