import { useEffect, useRef } from 'preact/hooks';

/** Return true from a handler to keep the key from the browser. */
type KeyHandler = (event: KeyboardEvent) => boolean;

/** Listens to the page's keys, apart from shortcuts and those meant for a field, a dialog or a focused button. */
export function useKeys(onDown: KeyHandler, onUp?: KeyHandler): void {
  const handlers = useRef({ onDown, onUp });
  handlers.current = { onDown, onUp };
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      const handler = event.type === 'keydown' ? handlers.current.onDown : handlers.current.onUp;
      if (!isForThePage(event) && handler?.(event)) event.preventDefault();
    };
    addEventListener('keydown', listen);
    addEventListener('keyup', listen);
    return () => {
      removeEventListener('keydown', listen);
      removeEventListener('keyup', listen);
    };
  }, []);
}

function isForThePage(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return true;
  if (!(event.target instanceof Element)) return false;
  if (event.target.closest('input:not([type=checkbox]), select, textarea, dialog')) return true;
  return (event.key === 'Enter' || event.key === ' ') && event.target.matches('button, a, summary, input');
}
