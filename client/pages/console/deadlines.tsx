import type { JSX } from 'preact';
import type { Definition } from '../../../shared/contest/definition.ts';
import { TextField } from '../../ui/Form.tsx';
import { DEADLINES } from '../contest/words.ts';

type Deadlines = Pick<Definition, (typeof DEADLINES)[number][0]>;

/** As a `datetime-local` field holds it. */
function localTime(time: string | undefined): string {
  if (time === undefined) return '';
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function DeadlineFields({ deadlines = {} }: { deadlines?: Deadlines }): JSX.Element {
  return (
    <>
      {DEADLINES.map(([name, label]) => (
        <TextField
          key={name}
          label={label}
          name={name}
          type="datetime-local"
          initial={localTime(deadlines[name])}
          optional
        />
      ))}
      <p class="muted wide">
        Times are in your zone, {Intl.DateTimeFormat().resolvedOptions().timeZone}, and each reader sees their own.
        Leave one empty to steer by hand.
      </p>
    </>
  );
}

export function deadlinesIn(text: (name: string) => string): Deadlines {
  return Object.fromEntries(
    DEADLINES.map(([name]) => [name, text(name) === '' ? undefined : new Date(text(name)).toISOString()]),
  );
}
