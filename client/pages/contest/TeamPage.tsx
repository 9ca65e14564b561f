import './team.css';
import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { columnOf } from '../../../shared/contest/columns.ts';
import type { ContestView, TeamView } from '../../../shared/contest/views.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Copyable } from '../../ui/Copyable.tsx';
import { Action } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { Loading, Problem } from '../site/Page.tsx';
import { useSession } from '../site/session.ts';
import { ContestFrame } from './ContestFrame.tsx';
import { TeamOnlineBot } from './OnlineEntries.tsx';
import { REFRESH_MS } from './polling.tsx';
import { RatingChart } from './RatingChart.tsx';
import { Readings } from './Readings.tsx';
import { SeriesList } from './SeriesList.tsx';
import { Submissions, Submit } from './Submissions.tsx';
import { Tags } from './TeamList.tsx';
import { TeamResults } from './TeamResults.tsx';

export function TeamPage({ id }: { id: string }): JSX.Element {
  const { person } = useSession();
  const {
    value: team,
    problem,
    reload,
  } = useLoad(() => api('GET /teams/:team', { team: id }), [id, person?.id], REFRESH_MS);
  if (!team)
    return problem ? <Problem title="This team cannot be shown" text={problem} /> : <Loading what="Opening the team" />;
  return (
    <ContestFrame id={team.contest} title={team.name}>
      {({ contest }) => (
        <div class="with-aside">
          <div class="stack roomy">
            {team.mine && <Submit team={team} contest={contest} onUpload={reload} />}
            <TeamOnlineBot team={team} contest={contest} onChange={reload} />
            <Places team={team} contest={contest} />
            <TeamResults key={id} team={team} />
            <section class="stack" aria-label="Matches">
              <h2>Matches</h2>
              <SeriesList of={{ team: id }} />
            </section>
          </div>
          <div class="stack">
            <Members team={team} contest={contest} />
            <Submissions team={team} />
            {team.invitation !== undefined && <Readers team={id} />}
          </div>
        </div>
      )}
    </ContestFrame>
  );
}

interface Props {
  readonly team: TeamView;
  readonly contest: ContestView;
}

function Places({ team, contest }: Props): JSX.Element {
  const places = contest.definition.stages.flatMap((stage) =>
    team.standings.filter((standing) => standing.stage === stage.id).map((standing) => ({ ...standing, ...stage })),
  );
  return (
    <div class="places">
      {places.map(({ id, title, format, seats, rank, milestone, record, merits, history, versions, variability }) => (
        <a key={id} class={history ? 'card charted' : 'card'} href={`/contests/${contest.id}/stages/${id}`}>
          <small class="muted">{title}</small>
          <b>
            {milestone
              ? 'House bot'
              : rank === null
                ? 'Out'
                : format === 'check'
                  ? merits[0] > 0
                    ? 'Passed'
                    : 'Not passed'
                  : `Rank ${rank}`}
          </b>
          <small class="muted">
            {history && `Rating ${Math.round(merits[0])} ±${variability} · `}
            {seats === 1
              ? `Average score ${columnOf('score').cell(merits[0])}`
              : `${record[0]} won, ${record[1]} drawn, ${record[2]} lost`}
          </small>
          {history && history.length > 1 && (
            <RatingChart history={history} versions={versions} games={record[0] + record[1] + record[2]} />
          )}
        </a>
      ))}
    </div>
  );
}

function Readers({ team }: { team: string }): JSX.Element {
  const loaded = useLoad(() => api('GET /teams/:team/source-readings', { team }), [team]);
  return (
    <Panel title="Who has read your source">
      <Readings {...loaded} />
    </Panel>
  );
}

function Members({ team, contest }: Props): JSX.Element {
  const { route } = useLocation();
  const { person } = useSession();
  const isRival = team.hasBot && contest.definition.stages.some(({ seats }) => seats !== 1);
  const isHosted = !contest.onlineEntries?.some(({ id }) => id === team.id);
  const mayPlay = isRival && isHosted && (contest.team !== null || person?.organiser);
  const mayChallenge = isRival && contest.team !== null && contest.team.id !== team.id;
  const isRanked = contest.definition.stages.some(
    ({ format, challenges, tag }, at) =>
      format === 'ladder' &&
      challenges &&
      contest.stages[at].status === 'running' &&
      !contest.stages[at].frozen &&
      (tag === undefined || team.tags.includes(tag)),
  );
  const play = async (): Promise<void> => {
    const { id, seats } = await api('POST /teams/:team/play', { team: team.id });
    route(`/matches/${id}#token=${seats[0].token}`);
  };
  const challenge = async (ranked: boolean): Promise<void> => {
    const series = await api('POST /teams/:team/challenges', { team: team.id, body: { ranked } });
    route(`/series/${series.id}`);
  };
  const leave = async (): Promise<void> => {
    await api('DELETE /contests/:contest/membership', { contest: contest.id });
    route(`/contests/${contest.id}`);
  };
  const leaveQuestion =
    team.members.length > 1 ? 'Leave this team?' : 'You are its last member, so the team will withdraw. Leave it?';
  return (
    <Panel title="Team">
      <p class="row">
        {team.members.join(', ') || <span class="muted">No members.</span>} <Tags team={team} />
      </p>
      {team.invitation !== undefined && (
        <Copyable label="Invite a team-mate" text={`${location.origin}/join#key=${team.invitation}`} />
      )}
      <div class="row">
        {mayPlay && <Action act={play}>Play its bot yourself</Action>}
        {mayChallenge && <Action act={() => challenge(false)}>Scrimmage</Action>}
        {mayChallenge && isRanked && team.status === 'active' && (
          <Action act={() => challenge(true)}>Ranked challenge</Action>
        )}
        {team.invitation !== undefined && (
          <Action confirm={leaveQuestion} act={leave}>
            Leave
          </Action>
        )}
      </div>
    </Panel>
  );
}
