import type { ComponentChildren, JSX } from 'preact';
import { ErrorMessage } from './Form.tsx';

export function Panel({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="card stack panel" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** Holds the place of something that has not loaded. */
export function Pending({ problem }: { problem: string | undefined }): JSX.Element {
  return problem === undefined ? (
    <p class="empty" role="status">
      Loading…
    </p>
  ) : (
    <ErrorMessage text={problem} />
  );
}

/** A wide table or drawing, which scrolls rather than widen the page. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

const STYLES = {
  full: { day: 'numeric', month: 'short', year: 'numeric', hour: '2-digit', minute: '2-digit', timeZoneName: 'short' },
  short: { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' },
} as const;

/** A moment in the reader's own time zone. */
export function When({ time, short }: { time: string | number; short?: boolean }): JSX.Element {
  const date = new Date(time);
  return <time dateTime={date.toISOString()}>{date.toLocaleString(undefined, STYLES[short ? 'short' : 'full'])}</time>;
}
