import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Paged } from '../../shared/contest/views.ts';
import { get } from '../base/api.ts';
import { type Loaded, useLoad } from '../base/hooks.ts';
import { Complaint } from './Form.tsx';

/** How often a page that shows a contest asks for news. */
export const REFRESH_MS = 2000;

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
    <Complaint text={problem} />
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

/** One page of a list that is kept up to date, and the buttons that turn it. */
export function usePages<T extends Paged<unknown>>(path: string): Loaded<T> & { pager: JSX.Element | null } {
  const [place, setPlace] = useState({ path, page: 0 });
  const page = place.path === path ? place.page : 0;
  const loaded = useLoad(() => get<T>(`${path}?page=${page}`), [path, page], REFRESH_MS);
  const pager =
    page === 0 && !loaded.value?.more ? null : (
      <div class="row pager">
        <button type="button" disabled={page === 0} onClick={() => setPlace({ path, page: page - 1 })}>
          Previous
        </button>
        <span class="muted">Page {page + 1}</span>
        <button type="button" disabled={!loaded.value?.more} onClick={() => setPlace({ path, page: page + 1 })}>
          Next
        </button>
      </div>
    );
  return { ...loaded, pager };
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
