import type { JSX } from 'preact';
import { InputError, reading } from '../../../shared/base/errors.ts';
import { decodeUnicode } from '../../../shared/base/text.ts';
import { parseJson } from '../../../shared/base/validate.ts';
import type { Definition } from '../../../shared/contest/definition.ts';
import { TextField } from '../../ui/Form.tsx';

const TIMES = [
  ['opensAt', 'Submissions open'],
  ['registrationEndsAt', 'Registration ends'],
  ['freezesAt', 'Submissions freeze'],
] as const;
const MAX_DEFINITION_BYTES = 256 * 1024;

type Schedule = Pick<Definition, (typeof TIMES)[number][0]>;

/** As a `datetime-local` field holds it. */
function localTime(time: string | undefined): string {
  if (time === undefined) return '';
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function ScheduleFields({ schedule = {} }: { schedule?: Schedule }): JSX.Element {
  return (
    <>
      {TIMES.map(([name, label]) => (
        <TextField
          key={name}
          label={label}
          name={name}
          type="datetime-local"
          initial={localTime(schedule[name])}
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

export function scheduleIn(text: (name: string) => string): Schedule {
  return Object.fromEntries(
    TIMES.map(([name]) => [name, text(name) === '' ? undefined : new Date(text(name)).toISOString()]),
  );
}

export async function readDefinitionFile(file: File): Promise<unknown> {
  if (file.size > MAX_DEFINITION_BYTES) throw new InputError(`${file.name}: a definition is at most 256 kB`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return reading(file.name, () => parseJson(decodeUnicode(bytes)));
}
