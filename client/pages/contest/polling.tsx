import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Paged } from '../../../shared/contest/views.ts';
import { type Loaded, useLoad } from '../../base/hooks.ts';

/** How often a page that shows a contest is loaded again. */
export const REFRESH_MS = 2000;

/** One page of a list that is kept up to date, and the buttons that turn it. A new `list` starts at its first page. */
export function usePages<T extends Paged<unknown>>(
  load: (query: { page: number }) => Promise<T>,
  list: string,
): Loaded<T> & { pager: JSX.Element | null } {
  const [place, setPlace] = useState({ list, page: 0 });
  const page = place.list === list ? place.page : 0;
  const loaded = useLoad(() => load({ page }), [list, page], REFRESH_MS);
  const pager =
    page === 0 && !loaded.value?.more ? null : (
      <div class="row pager">
        <button type="button" disabled={page === 0} onClick={() => setPlace({ list, page: page - 1 })}>
          Previous
        </button>
        <span class="muted">Page {page + 1}</span>
        <button type="button" disabled={!loaded.value?.more} onClick={() => setPlace({ list, page: page + 1 })}>
          Next
        </button>
      </div>
    );
  return { ...loaded, pager };
}
