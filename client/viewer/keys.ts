import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Point } from './art.ts';

/** How many steps a key is worth with Shift. */
export const LEAP = 5;

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Return true from a handler to keep the key from the browser. */
type KeyHandler = (event: KeyboardEvent) => boolean;

/** Listens to the page's keys, apart from shortcuts and those meant for a form field, a dialog or a focused button. */
export function useKeys(onDown: KeyHandler, onUp?: KeyHandler): void {
  const handlers = useRef({ onDown, onUp });
  handlers.current = { onDown, onUp };
  // A plain effect runs only after the next paint, and a key pressed before then would be lost.
  useLayoutEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      const handler = event.type === 'keydown' ? handlers.current.onDown : handlers.current.onUp;
      if (!isForTheBrowser(event) && handler?.(event)) event.preventDefault();
    };
    addEventListener('keydown', listen);
    addEventListener('keyup', listen);
    return () => {
      removeEventListener('keydown', listen);
      removeEventListener('keyup', listen);
    };
  }, []);
}

/** How far an arrow key moves a cursor, in cells, with y down. */
export function cursorStep({ key, shiftKey }: KeyboardEvent): Point | undefined {
  const [arrow, cells] = [ARROWS[key], shiftKey ? LEAP : 1];
  return arrow && { x: arrow.x * cells, y: arrow.y * cells };
}

/** Takes the focus off whatever has it, so that Enter and Space reach the game. */
export function dropFocus(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

/** A clicked button must not take the focus, or it would take Enter and Space too. */
export function keepKeysForTheGame(event: MouseEvent): void {
  if (!(event.target instanceof Element) || !event.target.closest('button')) return;
  event.preventDefault();
  dropFocus();
}

function isForTheBrowser(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return true;
  if (!(event.target instanceof Element)) return false;
  if (event.target.matches('[type=range]')) return /^(Arrow|Page|Home|End)/.test(event.key);
  if (event.target.closest('input:not([type=checkbox]), select, textarea, dialog')) return true;
  return (event.key === 'Enter' || event.key === ' ') && event.target.matches('button, a, summary, input');
}
