import type { ComponentChildren, JSX } from 'preact';
import { useTitle } from '../../base/hooks.ts';
import { sentence } from '../../base/words.ts';
import logo from '../../logo.svg';
import { useSession } from './session.ts';

export function Brand(): JSX.Element {
  return (
    <a class="brand" href="/" aria-label="Ringside lobby">
      <img src={logo} alt="" />
      <span>Ringside</span>
    </a>
  );
}

interface PageProps {
  readonly title: string;
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Page({ title, actions, children }: PageProps): JSX.Element {
  const { person, hasAccounts } = useSession();
  useTitle(title);
  return (
    <div class="page">
      <header class="masthead">
        <Brand />
        <nav class="row" aria-label="Site">
          {hasAccounts && (
            <a class="button" href="/tv">
              TV
            </a>
          )}
          <a class="button" href="/docs">
            Manual
          </a>
          {actions}
          {person?.organiser && (
            <a class="button" href="/console/people">
              People
            </a>
          )}
          {hasAccounts && person !== undefined && (
            <a class="button account" href="/account">
              <span>{person?.name ?? 'Sign in'}</span>
            </a>
          )}
        </nav>
      </header>
      <main>{children}</main>
    </div>
  );
}

interface ProblemProps {
  readonly title: string;
  readonly text: string;
  /** Offered in place of the way to the lobby, when that would not help. */
  retry?(): void;
}

export function Problem({ title, text, retry }: ProblemProps): JSX.Element {
  return (
    <Page title={title}>
      <section class="notice stack">
        <h1>{title}</h1>
        <p class="muted" role="alert">
          {sentence(text)}
        </p>
        {retry ? (
          <button type="button" class="primary" onClick={() => retry()}>
            Try again
          </button>
        ) : (
          <a class="button primary" href="/">
            Back to the lobby
          </a>
        )}
      </section>
    </Page>
  );
}

/** Code cannot be fetched offline, nor when the server has been upgraded since this tab was opened. */
export function Unloaded(): JSX.Element {
  return (
    <Problem title="This page did not load" text="Its code could not be fetched." retry={() => location.reload()} />
  );
}

export function Loading({ what }: { what: string }): JSX.Element {
  return (
    <Page title="">
      <section class="notice stack" role="status">
        <span class="spinner" />
        <h1 class="muted">{what}…</h1>
      </section>
    </Page>
  );
}

export function ConnectionLost(): JSX.Element {
  return (
    <p class="banner" role="alert">
      The connection is lost. Trying again…
    </p>
  );
}

/** A page with one small thing to do. */
export function Card({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <Page title={title}>
      <section class="card stack narrow">
        <h1>{title}</h1>
        {children}
      </section>
    </Page>
  );
}
