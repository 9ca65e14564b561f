import { useEffect, useRef } from 'preact/hooks';
import type { MatchResult } from '../../../shared/replay/result.ts';
import { useEventSounds } from '../../viewer/event-sounds.ts';
import { type SoundName, speaker } from '../../viewer/sound.ts';
import type { Live } from './live.ts';

/** Sounds a live match's start, its highlights, and its result once that is shown. */
export function useMatchSounds(
  { timeline, playhead, facts }: Live,
  result: MatchResult | undefined,
  seat?: number,
): void {
  useEventSounds(timeline, playhead.index, seat);
  const lastPhase = useRef(facts.phase);
  useEffect(() => {
    if (lastPhase.current === 'countdown' && facts.phase === 'playing' && !facts.result) speaker.play('start');
    lastPhase.current = facts.phase;
  }, [facts.phase]);
  const ending = result && endingOf(result, seat);
  useEffect(() => ending && speaker.play(ending), [ending]);
}

function endingOf({ winner, seats }: MatchResult, seat?: number): SoundName {
  if (seat !== undefined && (seats[seat].rank > 1 || seats[seat].resigned)) return 'loss';
  return winner === null ? 'draw' : 'win';
}
