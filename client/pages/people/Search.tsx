import type { JSX } from 'preact';

interface Props {
  readonly label: string;
  readonly text: string;
  onSearch(text: string): void;
}

export function Search({ label, text, onSearch }: Props): JSX.Element {
  return (
    <label class="field">
      {label}
      <input type="search" maxLength={200} value={text} onInput={(event) => onSearch(event.currentTarget.value)} />
    </label>
  );
}
