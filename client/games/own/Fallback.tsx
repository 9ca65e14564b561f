import type { JSX } from 'preact';
import { messageOf } from '../../../shared/base/errors.ts';
import type { OwnSight } from '../../../shared/game/rules.ts';
import { useChanges, useLoad } from '../../base/hooks.ts';
import type { Frame } from '../../viewer/frame.ts';
import type { Illustrator } from './illustrator.ts';
import type { Memory } from './memory.ts';
import { SightSheet } from './SightSheet.tsx';
import { describeViewError } from './view-error.ts';

interface Props {
  readonly illustrator: Illustrator;
  readonly frame: Frame<OwnSight, Memory>;
}

/** Takes the place of the picture in a game that has no view, or whose view has failed. */
export function Fallback({ illustrator, frame: { to, viewer } }: Props): JSX.Element | null {
  useChanges(illustrator);
  if (illustrator.pictureOf(to.sight, viewer)) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="without-picture" aria-label="Sight" tabIndex={0}>
      {illustrator.failure && <ViewFailure {...illustrator.failure} />}
      <SightSheet {...to.memory} />
    </section>
  );
}

function ViewFailure({ error, turn }: { error: unknown; turn: number }): JSX.Element {
  const { value } = useLoad(() => describeViewError(error), [error]);
  return (
    <p class="card problem" role="alert">
      The game’s view failed in turn {turn}, so the sight is shown instead. <code>{value ?? messageOf(error)}</code>
    </p>
  );
}
