import './languages.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { plural } from '../../../shared/base/text.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { sentence } from '../../base/words.ts';

/** What bots may be written in. The server asks each compiler, so the list is fetched only when it is opened. */
export function Languages(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="languages" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Languages and libraries</summary>
      {isOpen && <LanguageList />}
    </details>
  );
}

function LanguageList(): JSX.Element {
  const { value: languages, problem } = useLoad(() => api('GET /languages'), []);
  if (!languages)
    return <p class={problem ? 'problem' : 'muted'}>{problem ? sentence(problem) : 'Asking the compilers…'}</p>;
  return (
    <ul>
      {languages.map(({ id, title, tool, version, extensions, manifests, libraries }) => (
        <li key={id}>
          <strong>{title}</strong> <span>{`${tool} ${version}`}</span>
          <small class="muted">{[...extensions, ...manifests].join(', ')}</small>
          {libraries.length > 0 && (
            <details>
              <summary>{plural(libraries.length, 'library', 'libraries')}</summary>
              <small>{libraries.map((library) => `${library.name} ${library.version}`.trim()).join(', ')}</small>
            </details>
          )}
        </li>
      ))}
    </ul>
  );
}
