import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { plural } from '../../../shared/base/text.ts';
import type { ContestView } from '../../../shared/contest/views.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Form, TextField } from '../../ui/Form.tsx';
import { Markdown } from '../../ui/Markdown.tsx';
import { Panel, When } from '../../ui/Panel.tsx';
import { SignIn } from '../site/SignIn.tsx';
import { useSession } from '../site/session.ts';
import { ContestFrame } from './ContestFrame.tsx';
import { Languages } from './Languages.tsx';
import { OnlineEntries } from './OnlineEntries.tsx';
import { StageView, viewOf } from './StageView.tsx';
import { TeamList } from './TeamList.tsx';
import { DEADLINES, describeProgress } from './words.ts';

interface Props {
  readonly id: string;
  readonly stage?: string;
  readonly view?: string;
}

export function ContestPage({ id, stage: wanted, view: wantedView }: Props): JSX.Element {
  const showsTeams = useLocation().path === `/contests/${id}/teams`;
  return (
    <ContestFrame id={id}>
      {({ contest }) => {
        const { stages } = contest.definition;
        const latest = stages.findLastIndex(({ aside }, at) => !aside && contest.stages[at].status !== 'waiting');
        const shown = Math.max(0, wanted === undefined ? latest : stages.findIndex((stage) => stage.id === wanted));
        const view = viewOf(stages[shown], wantedView);
        const needsRoom = !showsTeams && view === 'bracket' && contest.stages[shown].status !== 'waiting';
        return (
          <>
            {contest.champion && (
              <p class="champion-banner">
                <small>Champion</small>
                <a href={`/teams/${contest.champion.id}`}>{contest.champion.name}</a>
              </p>
            )}
            {contest.paused && <p class="banner">An organiser has paused the matches.</p>}
            <nav class="stages" aria-label="Stages">
              {stages.map((stage, at) => (
                <a
                  key={stage.id}
                  href={`/contests/${id}/stages/${stage.id}`}
                  aria-current={!showsTeams && at === shown ? 'page' : undefined}
                >
                  <strong>{stage.title}</strong>
                  <small class={contest.stages[at].status === 'running' ? 'live' : 'muted'}>
                    {describeProgress(contest.stages[at])}
                  </small>
                </a>
              ))}
              <a href={`/contests/${id}/teams`} aria-current={showsTeams ? 'page' : undefined}>
                <strong>Teams</strong>
                <small class="muted">{plural(contest.teams, 'team')}</small>
              </a>
            </nav>
            <div class={needsRoom ? 'stack roomy' : 'with-aside'}>
              {showsTeams ? (
                <TeamList contest={id} />
              ) : (
                <StageView
                  key={stages[shown].id}
                  contest={contest}
                  stage={stages[shown]}
                  progress={contest.stages[shown]}
                  view={view}
                />
              )}
              <div class={needsRoom ? 'columns' : 'stack'}>
                {!contest.team && contest.noRegistration === null && <Entry contest={contest} />}
                <Announcements contest={contest} />
                <OnlineEntries contest={contest} />
                {contest.definition.about?.trim() && (
                  <Panel title="Rules">
                    <Markdown text={contest.definition.about} level={3} lines />
                  </Panel>
                )}
                <About contest={contest} />
              </div>
            </div>
          </>
        );
      }}
    </ContestFrame>
  );
}

function Entry({ contest }: { contest: ContestView }): JSX.Element {
  const { person } = useSession();
  const { route } = useLocation();
  const submit = async (text: (name: string) => string): Promise<void> => {
    const team = await api('POST /contests/:contest/teams', { contest: contest.id, body: { name: text('name') } });
    route(`/teams/${team.id}`);
  };
  return (
    <Panel title="Take part">
      {person ? (
        <Form action="Make a team" onSubmit={submit}>
          <TextField label="Team name" name="name" wide />
          <p class="muted wide">To join a team, ask one of its members for its invitation link.</p>
        </Form>
      ) : (
        <SignIn isNew />
      )}
    </Panel>
  );
}

function Announcements({ contest: { announcements } }: { contest: ContestView }): JSX.Element | null {
  return announcements.length === 0 ? null : (
    <Panel title="Announcements">
      {announcements.map(({ id, text, at }) => (
        <article key={id}>
          <small class="muted">
            <When time={at} short />
          </small>
          <Markdown text={text} level={3} lines />
        </article>
      ))}
    </Panel>
  );
}

function About({ contest }: { contest: ContestView }): JSX.Element {
  const { teamSize } = contest.definition;
  const game = useLoad(() => api('GET /games'), []).value?.find(({ id }) => id === contest.game);
  const times = DEADLINES.map(([key, name]) => [name, contest.definition[key]] as const);
  return (
    <Panel title="About">
      <dl class="facts">
        <dt>Game</dt>
        <dd>{game?.title}</dd>
        <dt>A team has</dt>
        <dd>up to {plural(teamSize, 'member')}</dd>
        {times.flatMap(([name, time]) =>
          time === undefined
            ? []
            : [
                <dt key={name}>{name}</dt>,
                <dd key={`${name} time`}>
                  <When time={time} />
                </dd>,
              ],
        )}
      </dl>
      <p class="muted">
        Start a bot with <code>ringside new {contest.game} python mybot</code>
      </p>
      <p class="muted">The organisers may read and compare the sources that teams submit.</p>
      <Languages />
    </Panel>
  );
}
