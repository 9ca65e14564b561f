import './icon.css';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { type Art, paintOnto } from './art.ts';

const SMALLEST_REM = 15;

interface Props {
  readonly art: Art;
  /** In CSS pixels at the smallest type. It grows with the type. */
  readonly width?: number;
}

/** A game's drawing in the page, as decoration beside words that say the same. */
export function Icon({ art, width = 32 }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (canvas.current) paintOnto(canvas.current, art, (Math.max(2, devicePixelRatio) * width) / art.width);
  }, [art.key, width]);
  return (
    <span
      class="icon"
      aria-hidden="true"
      style={{ width: `${width / SMALLEST_REM}rem`, aspectRatio: `${art.width} / ${art.height}` }}
    >
      <canvas ref={canvas} />
    </span>
  );
}
