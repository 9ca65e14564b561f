import { useEffect, useRef } from 'preact/hooks';
import type { GameSlide } from '../../../shared/broadcast/overlay.ts';
import { speaker } from '../../viewer/sound.ts';
import type { KeyMoment } from '../../viewer/story.ts';

/** Marks a game's start, each turning point, a bot's failure and the result. */
export function useOnAirSounds(slide: GameSlide, moments: readonly KeyMoment[], turn: number): void {
  const { series, number, result, troubles = [] } = slide;
  useEffect(() => void (turn === 0 && speaker.play('start')), [series.id, number]);
  useRise(moments.length, () => speaker.play('highlight'));
  useRise(troubles.filter((one) => one.turn <= turn && one.cause !== 'late').length, () => speaker.play('setback'));
  useRise(Number(result !== undefined), () => speaker.play(result?.winner === null ? 'draw' : 'win'));
}

function useRise(count: number, act: () => void): void {
  const last = useRef(count);
  useEffect(() => {
    if (count > last.current) act();
    last.current = count;
  }, [count]);
}
