import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Game } from '../../../shared/game/contract.ts';
import { biggestTurningPoints } from '../../../shared/game/turning-points.ts';
import { botLabel } from '../../base/words.ts';
import { ChanceBar } from '../../viewer/ChanceBar.tsx';
import { ChanceGraph } from '../../viewer/ChanceGraph.tsx';
import { KeyMoments } from '../../viewer/KeyMoments.tsx';
import type { Playhead } from '../../viewer/playhead.ts';
import type { Story } from '../../viewer/story.ts';
import type { Timeline } from '../../viewer/timeline.ts';

const MOMENTS_LISTED = 4;

interface Props {
  readonly story: Story;
  /** In the full view. */
  readonly timeline: Timeline;
  readonly playhead: Playhead;
  readonly game: Game;
  readonly sides: readonly { readonly name: string }[];
}

/** A replay's chances, and the moments that moved them most. */
export function ChancePanel({ story, timeline, playhead, game, sides }: Props): JSX.Element {
  const areNamesakes = new Set(sides.map(({ name }) => name)).size < sides.length;
  const contenders = sides.map(({ name }, seat) => ({
    seat,
    ...game.sides[seat],
    ...(!areNamesakes && { name: botLabel(name) }),
  }));
  const last = timeline.length - 1;
  const history = useMemo(() => story.history(last), [story]);
  const moments = useMemo(() => biggestTurningPoints(story.keyMoments(last, timeline.events), MOMENTS_LISTED), [story]);
  const { turn, chances } = history[playhead.index];
  return (
    <section class="card stack" aria-label="Chances">
      <ChanceBar contenders={contenders} chances={chances} />
      <ChanceGraph contenders={contenders} history={history} lastTurn={history[last].turn} turn={turn} />
      {moments.length > 0 && (
        <details>
          <summary>Key moments</summary>
          <KeyMoments contenders={contenders} moments={moments} onPick={({ index }) => playhead.jump(index)} />
        </details>
      )}
    </section>
  );
}
