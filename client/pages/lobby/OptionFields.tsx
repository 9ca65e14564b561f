import type { JSX } from 'preact';
import type { OptionSpecs, Options } from '../../../shared/game/options.ts';
import { Choice } from '../../ui/Choice.tsx';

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
