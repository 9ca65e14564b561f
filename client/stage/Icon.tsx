import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { type Art, paintOnto } from './art.ts';

interface Props {
  readonly art: Art;
  /** In CSS pixels. */
  readonly width?: number;
}

/** A game's drawing in the page, as decoration beside words that say the same. */
export function Icon({ art, width = 32 }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (canvas.current) paintOnto(canvas.current, art, (Math.max(2, devicePixelRatio) * width) / art.width);
  }, [art.key, width]);
  return (
    <span class="icon" aria-hidden="true" style={{ width: `${width}px`, aspectRatio: `${art.width} / ${art.height}` }}>
      <canvas ref={canvas} />
    </span>
  );
}
