import type { JSX } from 'preact';
import type { Reaction } from '../../../shared/broadcast/cheers.ts';

const INK = '#4a2c00';

function face(features: JSX.Element): JSX.Element {
  return (
    <g fill={INK} stroke-linecap="round">
      <circle cx="12" cy="12" r="11" fill="#ffc93c" />
      {features}
    </g>
  );
}

/** Drawn here, as a projector's computer may have no emoji. */
const DRAWINGS: Readonly<Record<Reaction, () => JSX.Element>> = {
  love: () => <path d="M12 22C5 16 1 13 1 8a5.8 5.8 0 0 1 11-2 5.8 5.8 0 0 1 11 2c0 5-4 8-11 14z" fill="#ff5470" />,
  fire: () => (
    <>
      <path d="M12 0c1 6 9 8 9 15a9 8.5 0 0 1-18 0c0-3 1-5 3-7l2 3c2-3 1-7 4-11z" fill="#ff7a2f" />
      <path d="M12 11c1 3 4.5 4 4.5 8a4.5 4 0 0 1-9 0c0-3 3-4 4.5-8z" fill="#ffe066" />
    </>
  ),
  wow: () =>
    face(
      <>
        <circle cx="8" cy="8.5" r="1.8" />
        <circle cx="16" cy="8.5" r="1.8" />
        <ellipse cx="12" cy="16.5" rx="3" ry="3.8" />
      </>,
    ),
  laugh: () =>
    face(
      <>
        <path d="M5.5 9.5q2.5-3.5 5 0m3 0q2.5-3.5 5 0" fill="none" stroke={INK} stroke-width="1.6" />
        <path d="M5.5 13h13a6.5 7 0 0 1-13 0z" />
      </>,
    ),
  sad: () =>
    face(
      <>
        <circle cx="8" cy="9.5" r="1.5" />
        <circle cx="16" cy="9.5" r="1.5" />
        <path d="M8 18q4-4.5 8 0" fill="none" stroke={INK} stroke-width="1.7" />
        <path d="M18 11.5c4 5 1.5 6.5 0 6.5s-4-1.5 0-6.5z" fill="#3aa0ff" />
      </>,
    ),
};

export function ReactionIcon({ reaction }: { reaction: Reaction }): JSX.Element {
  return (
    <svg class="reaction-icon" viewBox="0 0 24 24" aria-hidden="true">
      {DRAWINGS[reaction]()}
    </svg>
  );
}
