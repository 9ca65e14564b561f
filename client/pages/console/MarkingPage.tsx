import './marking.css';
import type { JSX } from 'preact';
import { plural } from '../../../shared/base/text.ts';
import { api, linkTo } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Panel, Pending } from '../../ui/Panel.tsx';
import { ContestFrame, type ContestProps } from '../contest/ContestFrame.tsx';
import { REFRESH_MS } from '../contest/polling.tsx';
import { Readings } from '../contest/Readings.tsx';
import { SideBySide } from './SideBySide.tsx';

export function MarkingPage({ id, first, second }: { id: string; first?: string; second?: string }): JSX.Element {
  return (
    <ContestFrame id={id} title={first && second ? 'Side by side' : 'Marking'} forOrganisers>
      {(props) =>
        first && second ? (
          <SideBySide contest={id} first={first} second={second} />
        ) : (
          <div class="columns">
            <div class="stack">
              <Downloads {...props} />
              <WhoLooked contest={id} />
            </div>
            <SimilarPairs contest={id} />
          </div>
        )
      }
    </ContestFrame>
  );
}

function Downloads({ contest: { id: contest, stages, noSubmissions } }: ContestProps): JSX.Element {
  return (
    <Panel title="Downloads">
      {stages.some(({ status }) => status !== 'finished') && (
        <p>
          Not every stage has finished, so the results may still change
          {noSubmissions === null && ', and so may the sources'}.
        </p>
      )}
      <ul class="lines downloads">
        <li>
          <span>A row for each person, with their team's place in every stage.</span>
          <a class="button primary" href={linkTo('GET /contests/:contest/results.csv', { contest })} download>
            Results sheet
          </a>
        </li>
        <li>
          <span>A folder for each team, with its final source. The teams will see that you took it.</span>
          <a class="button primary" href={linkTo('GET /contests/:contest/sources.zip', { contest })} download>
            All sources
          </a>
        </li>
      </ul>
    </Panel>
  );
}

function WhoLooked({ contest }: { contest: string }): JSX.Element {
  const loaded = useLoad(() => api('GET /contests/:contest/source-readings', { contest }), [contest], REFRESH_MS);
  return (
    <Panel title="Who has read sources">
      <Readings {...loaded} />
    </Panel>
  );
}

function SimilarPairs({ contest }: { contest: string }): JSX.Element {
  const { value, problem } = useLoad(() => api('GET /contests/:contest/similar', { contest }), [contest]);
  return (
    <Panel title="Similar sources">
      <p class="muted">
        Names, comments, layout and the starter kits are left out. A figure says how much of a team's own code the other
        has too. It is a reason to look, and no proof of copying. Both teams will see it if you compare them.
      </p>
      {value ? (
        <p role="status">
          Among {plural(value.compared, 'source')},{' '}
          {value.found === 0 ? 'no two are' : plural(value.found, 'pair is', 'pairs are')} alike.
          {value.found > value.pairs.length && ` These are the first ${value.pairs.length}.`}
        </p>
      ) : (
        <Pending problem={problem} />
      )}
      <ul class="lines">
        {value?.pairs.map(({ teams: [a, b], shares }) => (
          <li key={a.id + b.id}>
            <span>
              {a.name} <b>{percent(shares[0])}</b> <span class="muted">and</span> {b.name} <b>{percent(shares[1])}</b>
            </span>
            <a
              class="button"
              href={`/contests/${contest}/marking/${a.id}/${b.id}`}
              aria-label={`Compare ${a.name} and ${b.name}`}
            >
              Compare
            </a>
          </li>
        ))}
      </ul>
      {value && value.slight.length > 0 && (
        <p class="muted">Too little code of their own to compare: {value.slight.map(({ name }) => name).join(', ')}.</p>
      )}
    </Panel>
  );
}

function percent(share: number): string {
  return `${Math.floor(100 * share)}%`;
}
