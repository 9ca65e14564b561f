import './sound-button.css';
import type { JSX } from 'preact';
import { useChanges } from '../base/hooks.ts';
import { speaker } from './sound.ts';

export function SoundButton(): JSX.Element {
  useChanges(speaker);
  const { muted } = speaker;
  const label = muted ? 'Turn the sound on' : 'Mute the sound';
  const toggle = (): void => {
    speaker.muted = !muted;
    speaker.play('highlight');
  };
  return (
    <button type="button" class="sound-button" aria-label={label} title={label} onClick={toggle}>
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M3 9.5v5h3.5L11 18.5v-13L6.5 9.5z" fill="currentColor" />
        <path d={muted ? 'M15.5 9.5l5 5m0-5l-5 5' : 'M14.5 9a4 4 0 0 1 0 6M17.5 6a8 8 0 0 1 0 12'} fill="none" />
      </svg>
    </button>
  );
}
