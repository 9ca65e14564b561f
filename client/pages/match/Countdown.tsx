import './interlude.css';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { speaker } from '../../viewer/sound.ts';

export function Countdown({ ms }: { ms: number }): JSX.Element | null {
  const [seconds, setSeconds] = useState(Math.round(ms / 1000));
  useEffect(() => {
    const timer = setInterval(() => setSeconds((left) => left - 1), 1000);
    return () => clearInterval(timer);
  }, []);
  useEffect(() => {
    if (seconds > 0) speaker.play('count');
  }, [seconds]);
  return seconds > 0 ? (
    <p class="interlude" role="timer">
      Starts in <b>{seconds}</b>
    </p>
  ) : null;
}
