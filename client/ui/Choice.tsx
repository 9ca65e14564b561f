import type { JSX } from 'preact';

interface ChoiceProps {
  readonly label: string;
  readonly name: string;
  /** Each a value and its label. */
  readonly choices: readonly (readonly [string | number, string])[];
  readonly initial?: string | number;
  onChange?(value: string): void;
}

export function Choice({ label, name, choices, initial, onChange }: ChoiceProps): JSX.Element {
  return (
    <label class="field">
      {label}
      <select name={name} onChange={({ currentTarget }) => onChange?.(currentTarget.value)}>
        {choices.map(([value, text]) => (
          <option key={value} value={value} selected={value === initial}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
