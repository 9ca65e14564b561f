import type { JSX, TargetedSubmitEvent } from 'preact';
import { useState } from 'preact/hooks';
import { ErrorMessage } from '../../ui/Form.tsx';

/** For a game that does not list its legal moves. The text stays, as the next move is often much like the last. */
export function MoveField({ open, send }: { open: boolean; send(text: string): void }): JSX.Element {
  const [problem, setProblem] = useState<string>();
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    try {
      send(JSON.stringify(JSON.parse(String(new FormData(event.currentTarget).get('move')))));
      setProblem(undefined);
    } catch {
      setProblem('a move is JSON, such as 3, "north" in double quotes, or {"x": 1, "y": 2}');
    }
  };
  return (
    <form class="stack" onSubmit={submit}>
      <div class="field-with-button">
        <label class="field">
          Your move, as JSON
          <input name="move" autocomplete="off" autocapitalize="off" spellcheck={false} />
        </label>
        <button type="submit" class="primary" aria-disabled={!open}>
          Send
        </button>
      </div>
      <ErrorMessage text={problem} />
    </form>
  );
}
