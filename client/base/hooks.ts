import { useEffect, useLayoutEffect, useReducer, useState } from 'preact/hooks';
import { messageOf } from '../../shared/base/errors.ts';

export interface Loaded<T> {
  readonly value?: T;
  readonly problem?: string;
  reload(): void;
}

/** Loads a value, and again every `everyMs` while the page is in view. A failed reload keeps the last value. */
export function useLoad<T>(load: () => Promise<T>, inputs: readonly unknown[], everyMs?: number): Loaded<T> {
  const [loaded, setLoaded] = useState<Omit<Loaded<T>, 'reload'>>({});
  const [round, reload] = useReducer<number, void>((count) => count + 1, 0);
  useEffect(() => setLoaded({}), inputs);
  useEffect(() => {
    let wanted = true;
    const refresh = (): void => {
      load().then(
        (value) => wanted && setLoaded({ value }),
        (error: unknown) => wanted && setLoaded(({ value }) => ({ value, problem: messageOf(error) })),
      );
    };
    refresh();
    const timer = everyMs === undefined ? undefined : setInterval(() => document.hidden || refresh(), everyMs);
    return () => {
      wanted = false;
      clearInterval(timer);
    };
  }, [...inputs, round]);
  return { ...loaded, reload };
}

/** Renders again whenever `source` sends the event. */
export function useChanges(source: EventTarget | undefined, type = 'change'): void {
  const [, rerender] = useReducer<number, unknown>((count) => count + 1, 0);
  useLayoutEffect(() => {
    rerender(undefined);
    source?.addEventListener(type, rerender);
    return () => source?.removeEventListener(type, rerender);
  }, [source, type]);
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = title === '' ? 'Ringside' : `${title} · Ringside`;
  }, [title]);
}
