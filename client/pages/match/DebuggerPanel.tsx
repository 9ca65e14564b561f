import type { JSX, TargetedSubmitEvent } from 'preact';
import { ErrorMessage } from '../../ui/Form.tsx';
import type { Live, LiveConnection } from './live.ts';

export function DebuggerPanel({ connection, live }: { connection: LiveConnection; live: Live }): JSX.Element {
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    connection.command('set', String(new FormData(event.currentTarget).get('setting')));
  };
  return (
    <section class="card stack" aria-label="Debugger">
      {live.facts.breakpoints === 'paused' && (
        <button type="button" class="primary" onClick={() => connection.command('resume')}>
          Paused at a breakpoint: go on
        </button>
      )}
      <form class="field-with-button" onSubmit={submit}>
        <label class="field">
          {live.game.debugger?.settingLabel}
          <input name="setting" required />
        </label>
        <button type="submit">Set</button>
      </form>
      <ErrorMessage text={connection.problem} />
    </section>
  );
}
