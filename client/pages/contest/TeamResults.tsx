import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { plural } from '../../../shared/base/text.ts';
import type { TeamView } from '../../../shared/contest/views.ts';
import { api, linkTo } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { sentence } from '../../base/words.ts';
import { Choice } from '../../ui/Choice.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { REFRESH_MS } from './polling.tsx';

/** The answer counts hundreds of games, so it is asked for less often than the rest of the page. */
const RESULTS_REFRESH_MS = 5 * REFRESH_MS;
const ROWS_AT_FIRST = 8;

/** Where a team's bot does badly, and which of its games to watch. There is nothing to show before its first game. */
export function TeamResults({ team }: { team: TeamView }): JSX.Element | null {
  const [version, setVersion] = useState<number>();
  const { value } = useLoad(
    () => api('GET /teams/:team/results', { team: team.id, query: { version } }),
    [team.id, version],
    RESULTS_REFRESH_MS,
  );
  if (!value?.games && version === undefined) return null;
  const versions = team.submissions.filter(({ status }) => status === 'good').map((one) => one.version);
  return (
    <section class="stack" aria-label="Results">
      <div class="heading">
        <h2>Results {value && <small class="muted">of {plural(value.games, 'game')}</small>}</h2>
        {versions.length > 1 && (
          <Choice
            label="Played by"
            name="version"
            choices={[['', 'Any version'], ...versions.map((one) => [one, `Version ${one}`] as const)]}
            initial={version}
            onChange={(chosen) => setVersion(Number(chosen) || undefined)}
          />
        )}
      </div>
      {value && value.losses.length > 0 && (
        <Panel title="Losses worth watching">
          <ul class="lines">
            {value.losses.map(({ game, series, opponent, map, version, why }) => (
              <li key={game}>
                <a href={`/replays/${game}?series=${series}`}>
                  Version {version} against {opponent}, on {map}
                </a>
                <small class="muted">
                  {sentence(why)}{' '}
                  {team.mine && (
                    <a href={linkTo('GET /teams/:team/logs/:match', { team: team.id, match: game })}>Your log</a>
                  )}
                </small>
              </li>
            ))}
          </ul>
        </Panel>
      )}
      {value && value.games > 0 && (
        <div class="tallies">
          <Tallies title="By map" rows={value.maps} />
          <Tallies
            title="By opponent"
            rows={value.opponents.map((row) => ({ ...row, label: <a href={`/teams/${row.id}`}>{row.name}</a> }))}
          />
        </div>
      )}
    </section>
  );
}

interface Tally {
  readonly name: string;
  readonly label?: ComponentChildren;
  readonly record: readonly number[];
}

function Tallies({ title, rows }: { title: string; rows: readonly Tally[] }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? rows : rows.slice(0, ROWS_AT_FIRST);
  return (
    <Panel title={title}>
      <small class="muted">Won, drawn and lost, the worst first</small>
      <ul>
        {shown.map(({ name, label = name, record }) => (
          <li key={name}>
            <span>{label}</span>
            <span class="shares" aria-hidden="true">
              {record.map((count, outcome) => (
                <i key={outcome} style={{ flexGrow: count }} />
              ))}
            </span>
            <span>{record.join('–')}</span>
          </li>
        ))}
      </ul>
      {shown.length < rows.length && (
        <button type="button" onClick={() => setShowsAll(true)}>
          Show all {rows.length}
        </button>
      )}
    </Panel>
  );
}
