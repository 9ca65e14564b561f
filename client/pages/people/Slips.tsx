import type { JSX } from 'preact';
import { encode } from 'uqr';
import type { SignInLinks } from '../../../shared/api/people.ts';
import { plural } from '../../../shared/base/text.ts';
import { api } from '../../base/api.ts';
import { When } from '../../ui/Panel.tsx';

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

export function makeSlips(people: string[]): Promise<SignInLinks> {
  return api('POST /links/sign-in', { body: { people } });
}

/** Sign-in links to print and cut apart. */
export function Slips({ links, expiresAt, onDone }: SignInLinks & { onDone(): void }): JSX.Element {
  return (
    <section class="stack printable" aria-label="Sign-in links">
      <header class="heading">
        <h2>{plural(links.length, 'sign-in link')}</h2>
        <div class="row">
          <button type="button" class="primary" onClick={() => print()}>
            Print
          </button>
          <button type="button" onClick={onDone}>
            Done
          </button>
        </div>
      </header>
      <p class="muted">
        They are shown only this once. Whoever has a link can take its account, so hand each to its owner.
      </p>
      {LOOPBACK.includes(location.hostname) && (
        <p class="banner">
          These links lead to {location.hostname}, so they work on this computer alone. For other devices, open the
          console at the address that your class uses, and make them there.
        </p>
      )}
      <ul class="slips">
        {links.map(({ name, url }) => (
          <li key={url}>
            <QrCode text={url} label={`The link for ${name}`} />
            <div>
              <strong>{name}</strong>
              <p>
                Scan the code or type the address, and choose a password. It works once, until{' '}
                <When time={expiresAt} short />.
              </p>
            </div>
            <code>{url}</code>
          </li>
        ))}
      </ul>
    </section>
  );
}

function QrCode({ text, label }: { text: string; label: string }): JSX.Element {
  const { data, size } = encode(text, { ecc: 'M', border: 0 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label={label} shape-rendering="crispEdges">
      <path d={squares.join('')} />
    </svg>
  );
}
