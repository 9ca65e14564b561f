import { zipSync } from 'fflate';
import type { JSX } from 'preact';
import { strayNoticeIn } from '../../../shared/base/stray-output.ts';
import { MAX_UPLOAD_BYTES, WHO_READS_SOURCE } from '../../../shared/contest/uploads.ts';
import type { ContestView, SubmissionSummary, TeamView } from '../../../shared/contest/views.ts';
import { api, linkTo } from '../../base/api.ts';
import { filesIn } from '../../base/forms.ts';
import { sentence } from '../../base/words.ts';
import { Check, Form, TextField } from '../../ui/Form.tsx';
import { Panel, When } from '../../ui/Panel.tsx';

/** One file goes as it is, and several go in a zip. */
async function asOneFile(files: readonly File[]): Promise<File> {
  if (files.reduce((total, { size }) => total + size, 0) > MAX_UPLOAD_BYTES)
    throw new Error(`an upload is at most ${MAX_UPLOAD_BYTES / 2 ** 20} MB`);
  if (files.length === 1) return files[0];
  const entries = await Promise.all(
    files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())] as const),
  );
  return new File([zipSync(Object.fromEntries(entries)).slice()], `${files.length} files`);
}

export function Submit({
  team,
  contest,
  onUpload,
}: {
  team: TeamView;
  contest: ContestView;
  onUpload(): void;
}): JSX.Element {
  const closed =
    team.status === 'house'
      ? null
      : team.status === 'active'
        ? team.house
          ? null
          : contest.noSubmissions
        : `your team is ${team.status}`;
  const submit = async (text: (name: string) => string, form: FormData): Promise<void> => {
    const file = await asOneFile(filesIn(form, 'files'));
    const query = { name: file.name, reset: form.has('reset'), entry: text('entry') || undefined };
    await api('POST /teams/:team/submissions', { team: team.id, query, file });
    onUpload();
  };
  return (
    <Panel title="Submit a bot">
      {closed ? (
        <p class="muted">{sentence(closed)}</p>
      ) : (
        <>
          <p class="muted">{WHO_READS_SOURCE}</p>
          <Form action="Submit" clears onSubmit={submit}>
            <label class="field">
              Source files, or a zip or tar.gz
              <input type="file" name="files" multiple required />
            </label>
            <TextField label="Main file, if it is not plain which" name="entry" optional />
            {contest.definition.stages.some(({ format }) => format === 'ladder') && (
              <Check label="This is a big change: let my rating move quickly again" name="reset" />
            )}
          </Form>
          <Latest submission={team.submissions.at(0)} />
          <p class="muted">
            Or, with a token from <a href="/account">your account</a>:{' '}
            <code>
              ringside submit {location.origin}/contests/{contest.id} mybot --token TOKEN
            </code>
          </p>
        </>
      )}
    </Panel>
  );
}

/** On a narrow screen the list of submissions is far below the form. */
function Latest({ submission }: { submission?: SubmissionSummary }): JSX.Element | null {
  if (!submission) return null;
  const { version, status, trial } = submission;
  if (status === 'queued') return <p role="status">Version {version} is being built and tried.</p>;
  if (status === 'good' && trial !== 'failed') return <p role="status">Version {version} is your team's bot.</p>;
  return (
    <p role="status" class="problem">
      Version {version} does not work. Its log is under Submissions.
    </p>
  );
}

export function Submissions({ team: { submissions, mine } }: { team: TeamView }): JSX.Element {
  const playing = submissions.find(({ status }) => status === 'good');
  return (
    <Panel title="Submissions">
      {submissions.length === 0 && <p class="muted">None yet.</p>}
      <ul class="lines submissions">
        {submissions.map((submission, at) => {
          const { id, version, status, trial, name, author, online } = submission;
          const notice = strayNoticeIn(submission.log ?? '');
          const log = submission.log?.replace(notice ?? '', '').trim();
          const [style, verdict] = {
            queued: ['', 'Building'],
            failed: ['lost', mine ? (trial === 'failed' ? 'Failed its trial' : 'Did not build') : 'Failed'],
            good:
              trial === 'failed'
                ? ['lost', 'Failed its trial']
                : submission === playing
                  ? ['won', 'Playing']
                  : ['', 'Replaced'],
          }[status];
          return (
            <li key={id}>
              <span>
                <strong>Version {version}</strong>{' '}
                <small class="muted">
                  <When time={submission.at} short />
                </small>
              </span>
              <small class={`chip ${style}`}>{verdict}</small>
              {mine && author && (
                <small class="muted whole">
                  {online ? (
                    `The online bot ${name}`
                  ) : (
                    <a href={linkTo('GET /submissions/:submission/source', { submission: id })} download>
                      {name}
                    </a>
                  )}{' '}
                  by {author}
                </small>
              )}
              {at === 0 && (status === 'failed' || trial === 'failed') && mine && playing && (
                <p class="whole">
                  {submission === playing
                    ? 'It plays until you submit one that works.'
                    : `Version ${playing.version} plays on.`}
                </p>
              )}
              {notice && <p class="problem whole">{notice}</p>}
              {log && (
                <details class="whole" open={at === 0 && (status === 'failed' || trial === 'failed')}>
                  <summary>{trial === 'failed' ? 'Trial log' : 'Build log'}</summary>
                  {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
                  <pre tabIndex={0}>{log}</pre>
                </details>
              )}
            </li>
          );
        })}
      </ul>
    </Panel>
  );
}
