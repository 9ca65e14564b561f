import './countdown.css';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

export function Countdown({ ms }: { ms: number }): JSX.Element | null {
  const [seconds, setSeconds] = useState(Math.round(ms / 1000));
  useEffect(() => {
    const timer = setInterval(() => setSeconds((left) => left - 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return seconds > 0 ? (
    <p class="countdown" role="timer">
      Starts in <b>{seconds}</b>
    </p>
  ) : null;
}
