import type { JSX } from 'preact';
import { tieBreakNotice } from '../../../shared/broadcast/captions.ts';
import type { Overlay } from '../../../shared/broadcast/overlay.ts';
import { clockTime } from '../../base/words.ts';

/** The lines under the picture: when the next game starts, what a tie would bring, and the desk's caption. */
export function Notices({ overlay: { slide, caption, startsIn } }: { overlay: Overlay }): JSX.Element {
  const isOpen = slide.kind === 'pairing' || (slide.kind === 'game' && slide.seriesWinner === undefined);
  // Under a result, it is the next game that the notice is about.
  const number = slide.kind === 'game' ? slide.number + Number(slide.result !== undefined) : 0;
  const tieBreak = isOpen ? tieBreakNotice(slide.series, number) : undefined;
  return (
    <div class="notices">
      {startsIn !== undefined && (
        <p class="starts-in" role="timer">
          {slide.kind === 'pairing' ? 'The game' : 'The next game'} starts in <b>{clockTime(startsIn)}</b>
        </p>
      )}
      <div aria-live="polite">
        {tieBreak && <p class="tie-break-notice">{tieBreak}</p>}
        {caption && <p class="caption">{caption}</p>}
      </div>
    </div>
  );
}
