import './celebration.css';
import type { JSX } from 'preact';

const FLAKES = 36;
const GOLDEN_RATIO = 0.618;

export function Trophy(): JSX.Element {
  return (
    <svg class="trophy" viewBox="0 0 48 48" aria-hidden="true">
      <path d="M13 9H5v4c0 6 4 9 10 10M35 9h8v4c0 6-4 9-10 10" fill="none" stroke="#d99a14" stroke-width="3" />
      <path d="M21 28h6v9h-6z" fill="#d99a14" />
      <path d="M12 4h24v14a12 12 0 0 1-24 0zM16 36h16l3 8H13z" fill="#ffc93c" />
      <path d="m24 9 6 7-6 7-6-7z" fill="#fff3c9" />
    </svg>
  );
}

/** Steps of the golden ratio scatter the flakes evenly, and the same way at every render. */
export function Confetti(): JSX.Element {
  return (
    <div class="confetti">
      {Array.from({ length: FLAKES }, (_, flake) => (
        <i key={flake} style={{ '--across': flake / FLAKES, '--scatter': (flake * GOLDEN_RATIO) % 1 }} />
      ))}
    </div>
  );
}
