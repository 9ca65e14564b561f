import type { JSX } from 'preact';
import type { Stage } from '../../../shared/contest/definition.ts';
import type { ContestView, StageProgress } from '../../../shared/contest/views.ts';
import { api, linkTo } from '../../base/api.ts';
import { Pending, Scroller, When } from '../../ui/Panel.tsx';
import { Bracket } from './Bracket.tsx';
import { CrossTable } from './CrossTable.tsx';
import { usePages } from './polling.tsx';
import { Scoreboard } from './Scoreboard.tsx';
import { SeriesList } from './SeriesList.tsx';
import { describeStage } from './words.ts';

const VIEWS = { bracket: 'Bracket', table: 'Table', cross: 'Cross table', matches: 'Matches' } as const;
type View = keyof typeof VIEWS;

interface Props {
  readonly contest: ContestView;
  readonly stage: Stage;
  readonly progress: StageProgress;
  readonly view: View;
}

export function viewOf(stage: Stage, wanted: string | undefined): View {
  const views = viewsOf(stage);
  return views.find((known) => known === wanted) ?? views[0];
}

function viewsOf({ format, seats }: Stage): View[] {
  if (format.endsWith('elimination')) return ['bracket', 'table', 'matches'];
  return format === 'ladder' || format === 'check' || seats === 1
    ? ['table', 'matches']
    : ['table', 'cross', 'matches'];
}

export function StageView({ contest, stage, progress, view }: Props): JSX.Element {
  const path = `/contests/${contest.id}/stages/${stage.id}`;
  const ids = { contest: contest.id, stage: stage.id };
  const startsAt = stage.start !== undefined && /^\d/.test(stage.start) ? stage.start : undefined;
  return (
    <section class="stack" aria-label={stage.title}>
      <header class="heading">
        <div>
          <h2>{stage.title}</h2>
          <p class="muted">
            {describeStage(stage)}
            {stage.endsAt !== undefined && (
              <>
                {' '}
                · Until <When time={stage.endsAt} />
              </>
            )}
          </p>
        </div>
        <nav class="tabs" aria-label="Views">
          {viewsOf(stage).map((name) => (
            <a key={name} href={`${path}/${name}`} aria-current={name === view ? 'page' : undefined}>
              {VIEWS[name]}
            </a>
          ))}
        </nav>
      </header>
      {progress.status === 'waiting' ? (
        <p class="empty">
          {startsAt === undefined ? (
            'This stage has not begun.'
          ) : (
            <>
              This stage begins on <When time={startsAt} />.
            </>
          )}
        </p>
      ) : view === 'matches' ? (
        <SeriesList of={ids} />
      ) : view === 'cross' ? (
        <CrossTable {...ids} />
      ) : (
        <Standings {...ids} asBracket={view === 'bracket'} own={contest.team?.id} />
      )}
    </section>
  );
}

interface StandingsProps {
  readonly contest: string;
  readonly stage: string;
  readonly asBracket: boolean;
  readonly own?: string;
}

function Standings({ contest, stage, asBracket, own }: StandingsProps): JSX.Element {
  const { value, problem, pager } = usePages(
    (query) => api('GET /contests/:contest/stages/:stage', { contest, stage, query }),
    `${contest}/${stage}`,
  );
  if (!value) return <Pending problem={problem} />;
  if (value.rows.length === 0) return <p class="empty">No team has a bot in this stage yet.</p>;
  if (asBracket && value.bracket?.length) {
    return (
      <Scroller label="Bracket">
        <Bracket boxes={value.bracket} own={own} linked />
      </Scroller>
    );
  }
  return (
    <>
      <Scroller label="Standings">
        <Scoreboard {...value} own={own} linked />
      </Scroller>
      {pager}
      <p class="muted small-print">
        Ranked by each column in turn. A gold figure is the tie-break that put a team above the next.{' '}
        <a href={linkTo('GET /contests/:contest/stages/:stage/standings.csv', { contest, stage })} download>
          Download as CSV
        </a>
      </p>
    </>
  );
}
