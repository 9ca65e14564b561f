import '../contest/contest.css';
import './people.css';
import type { JSX } from 'preact';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { OrganisersOnly } from '../site/OrganisersOnly.tsx';
import { Loading, Page, Problem } from '../site/Page.tsx';
import { useSession } from '../site/session.ts';
import { AuditLog } from './AuditLog.tsx';
import { ClassList } from './ClassList.tsx';
import { People } from './People.tsx';
import { Upkeep } from './Upkeep.tsx';

const SECTIONS = [
  { id: 'people', title: 'People', Section: People },
  { id: 'class-list', title: 'Class list', Section: ClassList },
  { id: 'audit', title: 'Audit log', Section: AuditLog },
  { id: 'upkeep', title: 'Upkeep', Section: Upkeep },
];

/** The part of the console that is about the whole site, rather than one contest. */
export function SiteConsole({ section = 'people' }: { section?: string }): JSX.Element {
  const { person } = useSession();
  const shown = SECTIONS.find(({ id }) => id === section);
  if (!shown) return <Problem title="No such page" text="Nothing lives at this address." />;
  if (person === undefined) return <Loading what="Opening the console" />;
  if (!person?.organiser) return <OrganisersOnly />;
  return (
    <Page title={shown.title}>
      <header class="stack">
        <div class="heading">
          <h1>{shown.title}</h1>
        </div>
        <nav class="tabs" aria-label="Console">
          {SECTIONS.map(({ id, title }) => (
            <a key={id} href={`/console/${id}`} aria-current={id === section ? 'page' : undefined}>
              {title}
            </a>
          ))}
        </nav>
        {section !== 'upkeep' && <BackupWarning />}
      </header>
      <shown.Section />
    </Page>
  );
}

function BackupWarning(): JSX.Element | null {
  return useLoad(() => api('GET /upkeep'), []).value?.backups.failure ? (
    <p class="banner" role="alert">
      The latest backup failed. <a href="/console/upkeep">See why</a>
    </p>
  ) : null;
}
