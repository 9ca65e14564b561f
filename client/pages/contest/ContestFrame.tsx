import './contest.css';
import type { ComponentChildren, JSX } from 'preact';
import type { ContestView } from '../../../shared/contest/views.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { OrganisersOnly } from '../site/OrganisersOnly.tsx';
import { ConnectionLost, Loading, Page, Problem } from '../site/Page.tsx';
import { useSession } from '../site/session.ts';
import { REFRESH_MS } from './polling.tsx';

export interface ContestProps {
  readonly contest: ContestView;
  reload(): void;
}

interface Props {
  readonly id: string;
  /** Absent on the contest's own page. */
  readonly title?: string;
  readonly forOrganisers?: boolean;
  children(props: ContestProps): ComponentChildren;
}

/** Keeps a contest up to date, and puts its name and links above any of its pages. */
export function ContestFrame({ id, title, forOrganisers, children }: Props): JSX.Element {
  const { person } = useSession();
  const {
    value: contest,
    problem,
    reload,
  } = useLoad(() => api('GET /contests/:contest', { contest: id }), [id, person?.id], REFRESH_MS);
  if (!contest && problem) return <Problem title="This contest cannot be shown" text={problem} />;
  if (!contest || person === undefined) return <Loading what="Opening the contest" />;
  if (forOrganisers && !person?.organiser) return <OrganisersOnly />;
  const home = `/contests/${id}`;
  return (
    <Page title={title === undefined ? contest.title : `${title} · ${contest.title}`}>
      <header class="heading">
        <div>
          {title !== undefined && <a href={home}>{contest.title}</a>}
          <h1>{title ?? contest.title}</h1>
        </div>
        <nav class="row" aria-label="Contest">
          {contest.onAir && (
            <a class="button primary" href={`/live/${id}`}>
              Watch live
            </a>
          )}
          {contest.team && (
            <a class="button" href={`/teams/${contest.team.id}`}>
              Your team
            </a>
          )}
          {person?.organiser &&
            ['Console', 'Desk', 'Marking'].map((name) => (
              <a key={name} class="button" href={`${home}/${name.toLowerCase()}`}>
                {name}
              </a>
            ))}
        </nav>
      </header>
      {problem && <ConnectionLost />}
      {children({ contest, reload })}
    </Page>
  );
}
