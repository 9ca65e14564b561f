import './hint.css';
import type { JSX } from 'preact';

/** What to do next, or else what went wrong, above a game's buttons. */
export function Hint({ text, warning }: { text: string; warning?: string }): JSX.Element {
  return (
    <p class={warning ? 'hint problem' : 'hint'} role="status">
      {warning || text}
    </p>
  );
}
