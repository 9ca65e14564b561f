import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { api, linkTo } from '../../base/api.ts';
import { Panel, Pending, When } from '../../ui/Panel.tsx';
import { usePages } from '../contest/polling.tsx';
import { Search } from './Search.tsx';

export function AuditLog(): JSX.Element {
  const [search, setSearch] = useState('');
  const { value, problem, pager } = usePages((page) => api('GET /audit', { query: { ...page, search } }), search);
  return (
    <Panel title="What organisers have done">
      <Search label="Search by organiser, action, contest or person" text={search} onSearch={setSearch} />
      {!value && <Pending problem={problem} />}
      {value?.rows.length === 0 && <p class="empty">Nothing matches.</p>}
      <ul class="lines records">
        {value?.rows.map(({ id, at, actor, action, details, finished }) => (
          <li key={id}>
            <div>
              <span class="row">
                <strong>{action}</strong>
                {!finished && <small class="chip refused">not finished</small>}
              </span>
              <small>
                {Object.entries(details)
                  .map(([name, text]) => `${name}: ${text}`)
                  .join(' · ')}
              </small>
              <small class="muted">
                {actor}, <When time={at} />
              </small>
            </div>
          </li>
        ))}
      </ul>
      {pager}
      <a href={linkTo('GET /audit.csv')}>Download the whole log as CSV</a>
    </Panel>
  );
}
