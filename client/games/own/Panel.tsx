import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { OwnSight } from '../../../shared/game/rules.ts';
import { useChanges } from '../../base/hooks.ts';
import type { PanelProps } from '../../viewer/game-ui.ts';
import type { Memory } from './memory.ts';
import { SightSheet } from './SightSheet.tsx';
import type { OwnScene } from './scene.ts';

/** The sight behind the picture, for whoever writes a bot or cannot see the picture. */
export function Panel({ snapshot, viewer, scene }: PanelProps<OwnSight, Memory, OwnScene>): JSX.Element | null {
  const [open, setOpen] = useState(false);
  useChanges(scene.illustrator);
  if (!scene.illustrator.pictureOf(snapshot.sight, viewer)) return null;
  return (
    <details class="sight-details" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>The sight as data</summary>
      {open && <SightSheet {...snapshot.memory} />}
    </details>
  );
}
