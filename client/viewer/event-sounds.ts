import { useEffect, useRef } from 'preact/hooks';
import type { Moment } from '../../shared/game/contract.ts';
import { type SoundName, speaker } from './sound.ts';
import type { Timeline } from './timeline.ts';

/** A longer step is a jump, which makes no sound. */
const LONGEST_STEP = 8;

/** Sounds the highlights as a playhead passes them. `seat` is the listener's own, if they play. */
export function useEventSounds({ events }: Timeline, index: number, seat?: number): void {
  const heard = useRef(index);
  useEffect(() => {
    const since = heard.current;
    heard.current = index;
    if (index - since > LONGEST_STEP) return;
    for (let at = events.length - 1; at >= 0 && events[at].index > since; at--) {
      const sound = events[at].index <= index && soundOf(events[at], seat);
      if (sound) speaker.play(sound);
    }
  }, [index]);
}

function soundOf({ kind, seat }: Moment, listener?: number): SoundName | undefined {
  if (kind === 'alert') return seat === listener ? 'refused' : undefined;
  if (kind !== 'highlight') return undefined;
  return listener === undefined || seat === null || seat === listener ? 'highlight' : 'setback';
}
