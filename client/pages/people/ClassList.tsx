import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import type { ImportedRow, SignInLinks } from '../../../shared/api/people.ts';
import type { Input } from '../../../shared/api/request.ts';
import { plural } from '../../../shared/base/text.ts';
import { api } from '../../base/api.ts';
import { filesIn } from '../../base/forms.ts';
import { useLoad } from '../../base/hooks.ts';
import { sentence } from '../../base/words.ts';
import { Choice } from '../../ui/Choice.tsx';
import { Action, Check, Form } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { makeSlips, Slips } from './Slips.tsx';

const OUTCOMES = {
  create: 'new account',
  existing: 'has an account',
  duplicate: 'duplicate',
  refused: 'left out',
} as const;

interface Preview {
  readonly request: Input<'POST /class-lists'>;
  readonly rows: readonly ImportedRow[];
}

export function ClassList(): JSX.Element {
  const [preview, setPreview] = useState<Preview>();
  const [imported, setImported] = useState<readonly ImportedRow[]>();
  const [slips, setSlips] = useState<SignInLinks>();
  if (slips) return <Slips {...slips} onDone={() => setSlips(undefined)} />;
  if (imported) {
    const waiting = imported.flatMap(({ person, needsLink }) => (person !== null && needsLink ? [person] : []));
    return (
      <Rows title="Imported" rows={imported}>
        {waiting.length > 0 ? (
          <Action primary act={() => makeSlips(waiting).then(setSlips)}>
            Make {plural(waiting.length, 'sign-in link')}
          </Action>
        ) : (
          <span>Nobody on this list needs a sign-in link.</span>
        )}
        <button type="button" onClick={() => setImported(undefined)}>
          Import another list
        </button>
      </Rows>
    );
  }
  const carryOut = async ({ request }: Preview): Promise<void> => {
    setImported((await api('POST /class-lists', request)).rows);
    setPreview(undefined);
  };
  return (
    <div class="columns">
      <ListForm onPreview={setPreview} />
      {preview && (
        <Rows title="What will happen" rows={preview.rows}>
          <Action primary act={() => carryOut(preview)}>
            Import
          </Action>
          <span class="muted">Nothing has been changed yet.</span>
        </Rows>
      )}
    </div>
  );
}

function ListForm({ onPreview }: { onPreview(preview?: Preview): void }): JSX.Element {
  const { query } = useLocation();
  const contests = useLoad(() => api('GET /contests'), []).value?.filter(({ champion }) => !champion) ?? [];
  const submit = async (text: (name: string) => string, form: FormData): Promise<void> => {
    onPreview(undefined);
    const [chosen] = filesIn(form, 'file').filter(({ name }) => name !== '');
    const pasted = text('pasted');
    if (Boolean(chosen) === (pasted.trim() !== '')) throw new Error('either choose a file or paste a list');
    // A copy, so that what is imported is what was previewed, even if the file is saved again.
    const file = new Blob([chosen ? await chosen.arrayBuffer() : pasted]);
    const request = { file, query: { contest: text('contest') || undefined, solo: form.has('solo') } };
    onPreview({ request, rows: (await api('POST /class-lists/preview', request)).rows });
  };
  return (
    <Panel title="Import a class list">
      <p class="muted">
        Give it a column headed Name, or First name and Last name. Email and Team are optional, and other columns are
        ignored.
      </p>
      <div onInput={() => onPreview(undefined)}>
        <Form action="Preview" onSubmit={submit}>
          <label class="field wide">
            A CSV or text file
            <input type="file" name="file" accept=".csv,.tsv,.txt,text/*" />
          </label>
          <label class="field wide">
            Or paste cells from a spreadsheet
            <textarea name="pasted" rows={6} spellcheck={false} />
          </label>
          {contests.length > 0 && (
            <div class="wide stack">
              <Choice
                label="Make teams in"
                name="contest"
                initial={query.contest}
                choices={[['', 'No contest'], ...contests.map(({ id, title }) => [id, title] as const)]}
              />
              <Check label="Give anyone without a team one of their own" name="solo" />
            </div>
          )}
        </Form>
      </div>
    </Panel>
  );
}

interface RowsProps {
  readonly title: string;
  readonly rows: readonly ImportedRow[];
  readonly children: JSX.Element[];
}

function Rows({ title, rows, children }: RowsProps): JSX.Element {
  const count = (...outcomes: string[]): number => rows.filter(({ outcome }) => outcomes.includes(outcome)).length;
  const teams = new Set(rows.flatMap(({ team }) => team ?? [])).size;
  const teamless = rows.filter(({ outcome, team }) => team === null && ['create', 'existing'].includes(outcome)).length;
  // On a phone it appears below the form, out of sight.
  const summary = useRef<HTMLParagraphElement>(null);
  useEffect(() => void summary.current?.scrollIntoView({ block: 'center' }), [rows]);
  return (
    <Panel title={title}>
      <p ref={summary} role="status">
        {plural(count('create'), 'new account')}, {count('existing')} already here, and{' '}
        {plural(count('duplicate', 'refused'), 'row')} left out.{teams > 0 && ` They are in ${plural(teams, 'team')}.`}
      </p>
      {teamless > 0 && (
        <p>This gives no team to {teamless} of them. A contest's results sheet lists only those who are in a team.</p>
      )}
      <div class="row">{children}</div>
      <ul class="lines records">
        {rows.map(({ line, name, email, team, outcome, notes }) => (
          <li key={line}>
            <div>
              <strong>{name}</strong>
              <small class="muted">{[`Line ${line}`, email, team && `team ${team}`].filter(Boolean).join(' · ')}</small>
              {notes.length > 0 && <small class="note">{notes.map(sentence).join(' ')}</small>}
            </div>
            <small class={`chip ${outcome}`}>{OUTCOMES[outcome]}</small>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
