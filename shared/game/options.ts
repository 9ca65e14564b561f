import { InputError } from '../base/errors.ts';
import { alternatives, quote } from '../base/text.ts';

export type OptionValue = number | boolean | string;
export type Options = Readonly<Record<string, OptionValue>>;

const MAX_TEXT_LENGTH = 8000;

interface Spec<Kind, Value> {
  readonly kind: Kind;
  readonly default: Value;
  /** A label for the lobby and for `ringside games`. */
  readonly about: string;
}

export type OptionSpec =
  | (Spec<'integer', number> & { readonly min: number; readonly max: number })
  | Spec<'boolean', boolean>
  /** One whose name ends in `*` stands for all names that begin the same, and has no default. */
  | Spec<'text', string>
  | (Spec<'choice', string> & { readonly choices: readonly string[] });

export type OptionSpecs<O extends Options = Options> = { readonly [Name in keyof O]: OptionSpec };

/** Fills in the defaults and checks the rest. Values may be given as text, as `--set` gives them. */
export function readOptions<O extends Options>(specs: OptionSpecs<O>, given: Options = {}): O {
  const names = Object.keys(specs);
  const options: Record<string, OptionValue> = {};
  for (const name of names) if (!name.endsWith('*')) options[name] = specs[name].default;
  for (const [name, value] of Object.entries(given)) {
    const known = names.find((one) => one === name || (one.endsWith('*') && name.startsWith(one.slice(0, -1))));
    if (known === undefined) {
      const hint = names.length === 0 ? 'this game has none' : `try ${alternatives(names)}`;
      throw new InputError(`there is no option ${quote(name)}: ${hint}`);
    }
    const read = readValue(specs[known], String(value));
    if (read === undefined) {
      throw new InputError(`option ${name} must be ${describeValues(specs[known])}, not ${quote(String(value))}`);
    }
    options[name] = read;
  }
  return options as O;
}

export function describeValues(spec: OptionSpec): string {
  if (spec.kind === 'text') return `text of up to ${MAX_TEXT_LENGTH} characters`;
  if (spec.kind === 'integer') return `a whole number from ${spec.min} to ${spec.max}`;
  return spec.kind === 'choice' ? alternatives(spec.choices) : 'true or false';
}

function readValue(spec: OptionSpec, given: string): OptionValue | undefined {
  const text = given.trim().toLowerCase();
  switch (spec.kind) {
    case 'text':
      return given.length <= MAX_TEXT_LENGTH ? given : undefined;
    case 'integer': {
      const value = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
      return value >= spec.min && value <= spec.max ? value : undefined;
    }
    case 'boolean':
      if (['true', 'yes', 'on', '1'].includes(text)) return true;
      return ['false', 'no', 'off', '0'].includes(text) ? false : undefined;
    case 'choice':
      return spec.choices.find((choice) => choice.toLowerCase() === text);
  }
}
