import type { JSX } from 'preact';
import type { OptionSpecs, Options } from '../../shared/options.ts';

/** A form field for each of a game's options, apart from free text, which is for the command line. */
export function OptionFields({ specs }: { specs: OptionSpecs }): JSX.Element {
  return (
    <>
      {Object.entries(specs).map(([option, spec]) => {
        const name = `option ${option}`;
        if (spec.kind === 'text') return undefined;
        return spec.kind === 'boolean' ? (
          <label key={name} class="check">
            <input type="checkbox" name={name} defaultChecked={spec.default} />
            {spec.about}
          </label>
        ) : spec.kind === 'integer' ? (
          <label key={name} class="field">
            {spec.about}
            <input type="number" name={name} min={spec.min} max={spec.max} defaultValue={spec.default} required />
          </label>
        ) : (
          <Choice
            key={name}
            label={spec.about}
            name={name}
            choices={spec.choices.map((choice) => [choice, choice])}
            initial={spec.default}
          />
        );
      })}
    </>
  );
}

export function optionsIn(form: FormData, specs: OptionSpecs): Options {
  return Object.fromEntries(
    Object.entries(specs)
      .filter(([, { kind }]) => kind !== 'text')
      .map(([option, { kind }]) => [
        option,
        kind === 'boolean' ? form.has(`option ${option}`) : String(form.get(`option ${option}`)),
      ]),
  );
}

interface ChoiceProps {
  readonly label: string;
  readonly name: string;
  /** Each a value and its label. */
  readonly choices: readonly (readonly [string | number, string])[];
  readonly initial?: string | number;
}

export function Choice({ label, name, choices, initial }: ChoiceProps): JSX.Element {
  return (
    <label class="field">
      {label}
      <select name={name}>
        {choices.map(([value, text]) => (
          <option key={value} value={value} selected={value === initial}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
