import './console.css';
import type { JSX } from 'preact';
import { plural } from '../../../shared/base/text.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Action, Form } from '../../ui/Form.tsx';
import { Markdown } from '../../ui/Markdown.tsx';
import { Panel, Pending } from '../../ui/Panel.tsx';
import { ContestFrame, type ContestProps } from '../contest/ContestFrame.tsx';
import { OnlineEntries } from '../contest/OnlineEntries.tsx';
import { REFRESH_MS } from '../contest/polling.tsx';
import { Checklist } from './Checklist.tsx';
import { HouseBots } from './HouseBots.tsx';
import { Maps } from './Maps.tsx';
import { Settings } from './Settings.tsx';
import { Stages } from './Stages.tsx';
import { Teams } from './Teams.tsx';

export function ConsolePage({ id }: { id: string }): JSX.Element {
  return (
    <ContestFrame id={id} title="Console" forOrganisers>
      {(props) => <Console key={props.contest.id} {...props} />}
    </ContestFrame>
  );
}

function Console({ contest, reload }: ContestProps): JSX.Element {
  const list = useLoad(
    () => api('GET /contests/:contest/checklist', { contest: contest.id }),
    [contest.id],
    REFRESH_MS,
  );
  const reloadAll = (): void => {
    reload();
    list.reload();
  };
  const props = { contest, reload: reloadAll };
  return (
    <div class="columns">
      <div class="stack">
        <Checklist contest={contest.id} checks={list.value?.checks} problem={list.problem} />
        <Stages {...props} steps={list.value?.steps ?? []} />
        <HouseBots {...props} />
        <Teams {...props} />
        <Maps {...props} />
      </div>
      <div class="stack">
        {contest.rulesEdited && <EditedRules {...props} />}
        <OnlineEntries contest={contest} />
        <Queue {...props} />
        <Announcements {...props} />
        <Settings {...props} />
      </div>
    </div>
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
          To everyone, in Markdown
          <textarea name="text" rows={2} required />
        </label>
      </Form>
      <ul class="lines">
        {announcements.map((announcement) => (
          <li key={announcement.id}>
            <Markdown text={announcement.text} level={3} lines />
            <Action act={() => remove(announcement.id)}>Remove</Action>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
