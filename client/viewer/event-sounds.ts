import { useEffect, useRef } from 'preact/hooks';
import { type SoundName, speaker } from './sound.ts';
import type { LoggedEvent, Timeline } from './timeline.ts';

/** A longer step is a jump, which makes no sound. */
const LONGEST_STEP = 8;

/** Sounds the highlights as a playhead passes them. `seat` is the listener's own, if they play. */
export function useEventSounds(timeline: Timeline, index: number, seat?: number): void {
  const heard = useRef(index);
  useEffect(() => {
    const { events } = timeline;
    const since = heard.current;
    heard.current = index;
    if (index - since > LONGEST_STEP) return;
    for (let at = events.length - 1; at >= 0 && events[at].index > since; at--) {
      const sound = events[at].index <= index && soundOf(timeline, events[at], seat);
      if (sound) speaker.play(sound);
    }
  }, [index]);
}

/** A moment's seat is its doer in some games and its victim in others, so the scores say whom it helped. */
function soundOf(timeline: Timeline, { kind, seat, index }: LoggedEvent, listener?: number): SoundName | undefined {
  if (kind === 'alert') return seat === listener ? 'refused' : undefined;
  if (kind !== 'highlight') return undefined;
  if (listener === undefined) return 'highlight';
  const [before, after] = [Math.max(0, index - 1), index].map((at) => timeline.snapshot(at).sight.scores);
  const gains = after.map((score, at) => score - (before[at] ?? score));
  return gains.some((gain) => gain > gains[listener]) ? 'setback' : 'highlight';
}
