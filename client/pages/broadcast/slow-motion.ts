import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Game } from '../../../shared/game/contract.ts';
import { biggestTurningPoints } from '../../../shared/game/turning-points.ts';
import { useChanges } from '../../base/hooks.ts';
import { clamp } from '../../viewer/motion.ts';
import { Playhead } from '../../viewer/playhead.ts';
import type { KeyMoment } from '../../viewer/story.ts';
import type { Timeline } from '../../viewer/timeline.ts';

/** So much of the game, but no fewer than three turns, is stretched to `CLIP_MS`. */
const GAME_MS = 2000;
const CLIP_MS = 5000;
const REST_MS = 700;
/** The share of a clip that leads up to its moment. */
const LEAD_IN = 0.7;

/** A stretch of a timeline, to be shown slowly. */
export interface Clip {
  readonly from: number;
  readonly to: number;
  /** Absent from the clip of a game's end. */
  readonly moment?: KeyMoment;
}

/** Up to `count`, in order: the biggest moments that the timeline holds, and the finish if it was a knockout or there is room. */
export function clipsOf(game: Game, timeline: Timeline, moments: readonly KeyMoment[], count: number): Clip[] {
  const last = timeline.length - 1;
  const { sight } = timeline.snapshot(last);
  const turns = Math.max(3, Math.round(GAME_MS / Math.max(10, game.tickMs)));
  const around = (index: number, moment?: KeyMoment): Clip => {
    const to = clamp(index + Math.floor((1 - LEAD_IN) * turns), 0, last);
    return { from: Math.max(0, to - turns), to, moment };
  };
  const isKnockout = sight.turn !== game.lastTurn?.(sight);
  const held = moments.filter(({ index }) => index > 0);
  const clips = biggestTurningPoints(held, count - Number(isKnockout)).map((moment) => around(moment.index, moment));
  return clips.length < count && clips.at(-1)?.to !== last && last > 0 ? [...clips, around(last)] : clips;
}

/** Plays each clip in turn after a wait, and gives the one that is playing. Another list starts afresh. */
export function useSlowMotion<C extends Clip>(
  clips: readonly C[],
  { waitMs = 0, loops = false },
): { clip: C; playhead: Playhead } | undefined {
  const [played, setPlayed] = useState({ clips, count: -1 });
  const count = played.clips === clips ? played.count : -1;
  const clip: C | undefined = clips[loops ? count % clips.length : count];
  const playhead = useMemo(() => clip && new Playhead(clip.from), [clip, count]);
  useChanges(playhead);
  useEffect(() => {
    if (clips.length === 0 || (count >= 0 && !clip)) return undefined;
    if (clip) playhead?.glide(clip.to, (1000 * (clip.to - clip.from)) / CLIP_MS);
    const timer = setTimeout(() => setPlayed({ clips, count: count + 1 }), clip ? CLIP_MS + REST_MS : waitMs);
    return () => clearTimeout(timer);
  }, [clips, count]);
  return clip && playhead && { clip, playhead };
}
