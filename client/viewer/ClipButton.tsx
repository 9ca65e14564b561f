import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Action } from '../ui/Form.tsx';
import { clipType, recordClip, saveClip } from './clip.ts';

const CLIP_SECONDS = 8;

interface Props {
  readonly title: string;
  /** Plays the field again from so many seconds ago. It gives the function that puts things back. */
  replay(seconds: number): Promise<() => void>;
}

/** Saves the last few seconds of the page's field as a video. */
export function ClipButton({ title, replay }: Props): JSX.Element | null {
  const [isRecording, setRecording] = useState(false);
  if (!clipType()) return null;
  const save = async (): Promise<void> => {
    const restore = await replay(CLIP_SECONDS);
    setRecording(true);
    try {
      const field = document.querySelector<HTMLCanvasElement>('.viewport canvas');
      if (!field) throw new Error('there is no field to record');
      saveClip(await recordClip(field, title, CLIP_SECONDS), title);
    } finally {
      setRecording(false);
      restore();
    }
  };
  return <Action act={save}>{isRecording ? 'Recording…' : 'Save clip'}</Action>;
}
