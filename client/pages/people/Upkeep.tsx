import type { JSX } from 'preact';
import type { UpkeepView } from '../../../shared/api/people.ts';
import { plural } from '../../../shared/base/text.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Action, Form, TextField } from '../../ui/Form.tsx';
import { Panel, Pending, When } from '../../ui/Panel.tsx';
import { REFRESH_MS } from '../contest/polling.tsx';

type Props = UpkeepView & { reload(): void };

export function Upkeep(): JSX.Element {
  const { value, problem, reload } = useLoad(() => api('GET /upkeep'), [], REFRESH_MS);
  if (!value) return <Pending problem={problem} />;
  return (
    <div class="columns">
      <Backups {...value} reload={reload} />
      <Pruning {...value} reload={reload} />
    </div>
  );
}

function ageOf(time: string): string {
  const minutes = Math.max(0, Math.floor((Date.now() - Date.parse(time)) / 60_000));
  if (minutes < 120) return plural(minutes, 'minute');
  return minutes < 48 * 60 ? plural(Math.floor(minutes / 60), 'hour') : plural(Math.floor(minutes / 1440), 'day');
}

function Backups({ schedule, backups: { running, last, failure }, reload }: Props): JSX.Element {
  return (
    <Panel title="Backups">
      {failure && (
        <p class="banner small-print" role="alert">
          The backup of <When time={failure.at} short /> failed: {failure.error}
        </p>
      )}
      <dl class="facts">
        <dt>Latest</dt>
        <dd>{last ? `${ageOf(last.at)} old` : 'None yet'}</dd>
        {last && (
          <>
            <dt>File</dt>
            <dd class="small-print">
              {last.file} ({Math.ceil(last.bytes / 1024).toLocaleString('en')} kB)
            </dd>
          </>
        )}
        <dt>Schedule</dt>
        <dd>{schedule ? `Every ${plural(schedule.hours, 'hour')}, keeping the last ${schedule.kept}` : 'None'}</dd>
      </dl>
      {schedule ? (
        <div class="row">
          <Action act={() => api('POST /upkeep/backups').then(() => reload())}>Back up now</Action>
          <span role="status">{running && 'A backup is being written…'}</span>
        </div>
      ) : (
        <p class="muted">
          For a backup every day, start the server with <code>--backups DIR</code>.
        </p>
      )}
    </Panel>
  );
}

function Pruning({ keepDays, reload }: Props): JSX.Element {
  const save = async (text: (name: string) => string): Promise<void> => {
    const days = text('days') === '' ? null : Number(text('days'));
    const removesMore = days !== null && days < (keepDays ?? Number.POSITIVE_INFINITY);
    if (removesMore && !confirm(`Remove casual matches and bots' logs older than ${plural(days, 'day')}, for good?`))
      return;
    await api('PUT /upkeep/pruning', { body: { keepDays: days } });
    reload();
  };
  return (
    <Panel title="Old matches and logs">
      <p role="status">
        Casual matches and bots' logs are kept for {keepDays === null ? 'ever' : plural(keepDays, 'day')}.
      </p>
      <p class="muted">A contest's results, replays and sources are never pruned, and nor is the audit log.</p>
      <Form action="Save" onSubmit={save}>
        <TextField
          label="Days to keep them, or empty for ever"
          name="days"
          type="number"
          initial={keepDays ?? ''}
          optional
          wide
        />
      </Form>
    </Panel>
  );
}
