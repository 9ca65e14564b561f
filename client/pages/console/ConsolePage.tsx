import './console.css';
import type { JSX } from 'preact';
import { plural } from '../../../shared/base/text.ts';
import { isOpenEnded } from '../../../shared/contest/definition.ts';
import { api, linkTo } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Action, Form } from '../../ui/Form.tsx';
import { Panel, Pending } from '../../ui/Panel.tsx';
import { ContestFrame, type ContestProps } from '../contest/ContestFrame.tsx';
import { REFRESH_MS } from '../contest/polling.tsx';
import { describeProgress } from '../contest/words.ts';
import { Maps } from './Maps.tsx';
import { Settings } from './Settings.tsx';
import { Teams } from './Teams.tsx';

export function ConsolePage({ id }: { id: string }): JSX.Element {
  return (
    <ContestFrame id={id} title="Console" forOrganisers>
      {(props) => (
        <div class="columns">
          <div class="stack">
            <Stages {...props} />
            <Teams {...props} />
            <Maps {...props} />
          </div>
          <div class="stack">
            {props.contest.rulesEdited && <EditedRules {...props} />}
            <Queue {...props} />
            <Announcements {...props} />
            <Settings {...props} />
          </div>
        </div>
      )}
    </ContestFrame>
  );
}

function Stages({ contest, reload }: ContestProps): JSX.Element {
  return (
    <Panel title="Stages">
      <ul class="lines">
        {contest.definition.stages.map((stage, at) => {
          const progress = contest.stages[at];
          const ids = { contest: contest.id, stage: stage.id };
          const apply = (action: 'start' | 'advance' | 'close') => (): Promise<void> =>
            api(`POST /contests/:contest/stages/:stage/${action}`, ids).then(() => reload());
          return (
            <li key={stage.id}>
              <span>
                <a href={`/contests/${contest.id}/stages/${stage.id}`}>{stage.title}</a>{' '}
                <small class="muted">{describeProgress(progress)}</small>
              </span>
              <span class="row">
                {progress.status === 'waiting' && progress.ready && (
                  <Action
                    primary
                    confirm={`Start ${stage.title} with the teams and bots as they are now?`}
                    act={apply('start')}
                  >
                    Start
                  </Action>
                )}
                {progress.nextRound !== undefined && (
                  <Action primary act={apply('advance')}>
                    Start round {progress.nextRound}
                  </Action>
                )}
                {progress.status === 'running' && isOpenEnded(stage) && (
                  <Action confirm={`Close ${stage.title}? It will take no more submissions.`} act={apply('close')}>
                    Close
                  </Action>
                )}
                {progress.status !== 'waiting' && (
                  <a class="button" href={linkTo('GET /contests/:contest/stages/:stage/standings.csv', ids)} download>
                    Export
                  </a>
                )}
              </span>
            </li>
          );
        })}
      </ul>
      <p class="muted">To void a result, open its match.</p>
    </Panel>
  );
}

function EditedRules({ contest: { id }, reload }: ContestProps): JSX.Element {
  return (
    <Panel title="Edited rules">
      <p>The game has been edited, and this contest still plays the earlier version.</p>
      <div class="row">
        <Action
          confirm="Play the rest of the contest by the edited rules? The results so far will stand."
          act={() => api('POST /contests/:contest/rules', { contest: id }).then(() => reload())}
        >
          Use the edited rules
        </Action>
      </div>
    </Panel>
  );
}

function Queue({ contest: { id, paused }, reload }: ContestProps): JSX.Element {
  const { value, problem } = useLoad(() => api('GET /contests/:contest/queue', { contest: id }), [id], REFRESH_MS);
  const togglePause = (): Promise<void> =>
    api('PUT /contests/:contest/paused', { contest: id, body: { paused: !paused } }).then(() => reload());
  return (
    <Panel title="Queue">
      <div class="heading">
        <p>{value && (value.waiting === 0 ? 'Nothing is waiting.' : `${plural(value.waiting, 'job')} waiting.`)}</p>
        <Action pressed={paused} act={togglePause}>
          {paused ? 'Resume matches' : 'Pause matches'}
        </Action>
      </div>
      {!value && <Pending problem={problem} />}
      <ul class="lines">
        {value?.jobs.slice(0, 10).map((job) => (
          <li key={job.id}>
            <span>{job.what}</span>
            {job.running && <small class="live">Running</small>}
            {job.problem !== null && (
              <small class="problem">
                The host failed {plural(job.failures, 'time')}, and will try again: {job.problem}
              </small>
            )}
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function Announcements({ contest: { id, announcements }, reload }: ContestProps): JSX.Element {
  const announce = (text: string): Promise<void> =>
    api('POST /contests/:contest/announcements', { contest: id, body: { text } }).then(() => reload());
  const remove = (announcement: string): Promise<void> =>
    api('DELETE /contests/:contest/announcements/:announcement', { contest: id, announcement }).then(() => reload());
  return (
    <Panel title="Announcements">
      <Form action="Announce" clears onSubmit={(text) => announce(text('text'))}>
        <label class="field wide">
          To everyone
          <textarea name="text" rows={2} required />
        </label>
      </Form>
      <ul class="lines">
        {announcements.map((announcement) => (
          <li key={announcement.id}>
            <span class="prose">{announcement.text}</span>
            <Action act={() => remove(announcement.id)}>Remove</Action>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
