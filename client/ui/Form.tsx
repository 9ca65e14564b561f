import type { ComponentChildren, JSX, TargetedSubmitEvent } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../shared/base/errors.ts';
import { sentence } from '../base/words.ts';

/** Runs one request at a time, and keeps the error of the last. */
function useAttempt(): { busy: boolean; problem?: string; attempt(act: () => Promise<unknown>): void } {
  const [state, setState] = useState<{ busy: boolean; problem?: string }>({ busy: false });
  const attempt = (act: () => Promise<unknown>): void => {
    if (state.busy) return;
    setState({ busy: true });
    act().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, problem: messageOf(error) }),
    );
  };
  return { ...state, attempt };
}

export function ErrorMessage({ text }: { text: string | undefined }): JSX.Element | null {
  return text === undefined ? null : (
    <p class="problem wide" role="alert">
      {sentence(text)}
    </p>
  );
}

interface FormProps {
  readonly action: string;
  readonly children?: ComponentChildren;
  /** Empties the fields once it has succeeded. */
  readonly clears?: boolean;
  onSubmit(text: (name: string) => string, form: FormData): Promise<unknown>;
}

/** A refusal is shown under the fields, which keep what was typed. */
export function Form({ action, children, clears, onSubmit }: FormProps): JSX.Element {
  const { busy, problem, attempt } = useAttempt();
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const element = event.currentTarget;
    const form = new FormData(element);
    attempt(async () => {
      await onSubmit((name) => String(form.get(name) ?? ''), form);
      if (clears) element.reset();
    });
  };
  return (
    <form class="form" onSubmit={submit}>
      {children}
      <ErrorMessage text={problem} />
      <div class="wide">
        <button type="submit" class="primary" aria-busy={busy}>
          {action}
        </button>
      </div>
    </form>
  );
}

interface TextFieldProps {
  readonly label: string;
  readonly name: string;
  readonly type?: 'text' | 'password' | 'number' | 'datetime-local';
  readonly initial?: string | number;
  readonly optional?: boolean;
  readonly wide?: boolean;
  readonly autoComplete?: string;
}

export function TextField({
  label,
  name,
  type = 'text',
  initial,
  optional,
  wide,
  autoComplete = 'off',
}: TextFieldProps): JSX.Element {
  // Preact's types take one kind of input at a time, so a choice of kinds needs the cast below.
  const input = { name, type, autoComplete, step: type === 'number' ? 'any' : undefined };
  return (
    <label class={wide ? 'field wide' : 'field'}>
      {label}
      <input {...(input as object)} defaultValue={initial} required={!optional} />
    </label>
  );
}

export function Check({ label, name, initial }: { label: string; name: string; initial?: boolean }): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" name={name} defaultChecked={initial} />
      {label}
    </label>
  );
}

interface ActionProps {
  readonly children: ComponentChildren;
  readonly primary?: boolean;
  readonly pressed?: boolean;
  /** A question to be answered first. */
  readonly confirm?: string;
  act(): Promise<unknown>;
}

/** A button that makes a request, and says so if it is refused. */
export function Action({ children, primary, pressed, confirm, act }: ActionProps): JSX.Element {
  const { busy, problem, attempt } = useAttempt();
  const click = (): void => {
    if (confirm === undefined || window.confirm(confirm)) attempt(act);
  };
  return (
    <>
      <button
        type="button"
        class={primary ? 'primary' : undefined}
        aria-busy={busy}
        aria-pressed={pressed}
        onClick={click}
      >
        {children}
      </button>
      <ErrorMessage text={problem} />
    </>
  );
}
