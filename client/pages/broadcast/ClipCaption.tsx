import type { JSX } from 'preact';
import { MomentText } from '../../viewer/KeyMoments.tsx';
import type { Lineup } from './lineup.ts';
import type { Clip } from './slow-motion.ts';

export function ClipCaption({ title, clip, lineup }: { title: string; clip: Clip; lineup: Lineup }): JSX.Element {
  return (
    <div class="clip-caption">
      <span class="badge">{clip.moment ? title : `${title}: the finish`}</span>
      {clip.moment && <MomentText moment={clip.moment} contenders={lineup.contenders} rename={lineup.rename} />}
    </div>
  );
}
