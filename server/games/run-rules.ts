import { Console } from 'node:console';
import { SourceMap, type SourceMapping } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { InputError } from '../../shared/base/errors.ts';
import { type Rules, RulesError } from '../../shared/game/rules.ts';
import { checkRules } from '../../shared/game/rules-shape.ts';
import type { View } from '../../shared/game/view.ts';
import { EXPORTS, findScript, type GameBundle, INLINE_MAP } from './bundle.ts';
import { METER, Meter, metered } from './meter.ts';

type Method = (...values: unknown[]) => unknown;

/**
 * Runs a bundle's script. When one of its functions throws or hangs, the caller gets a RulesError that names the file
 * and the line. This guards against mistakes, and is no sandbox. `globals` take the place of the real ones of those names.
 */
export function runRules(bundle: GameBundle, folder = '', globals: object = {}): Rules {
  const meter = new Meter();
  const failure = (error: unknown, what = ''): string =>
    `${join(folder, placeOfThrow(bundle, error))}: ${what}${String(error)}`;

  let rules: unknown;
  try {
    rules = evaluate(bundle, meter, globals);
  } catch (error) {
    throw new InputError(failure(error));
  }
  try {
    checkRules(rules);
  } catch (error) {
    if (!(error instanceof InputError)) throw new InputError(failure(error));
    throw new InputError(`${join(folder, placeOfMember(bundle, /^\w*/.exec(error.message)?.[0]))}: ${error.message}`);
  }

  const guard = (name: string, method: Method): Method => {
    return (...values) => {
      meter.reset();
      try {
        const result = method(...values);
        if (result instanceof Promise) refusePromise(result);
        return result;
      } catch (error) {
        throw new RulesError(failure(error, `${name} failed with `), { cause: error });
      }
    };
  };
  return Object.assign(withMethods(rules, guard), rules.bots && { bots: withMethods(rules.bots, guard) });
}

/** Runs a bundle's view as the rules are run, so that it can be checked without a browser. */
export function runView(bundle: GameBundle, folder: string, globals: object): View | undefined {
  if (bundle.view === undefined) return undefined;
  const [code, encodedMap] = bundle.view.split(new RegExp(`${INLINE_MAP}(?=\\S+\\n$)`));
  const sourceMap = Buffer.from(encodedMap, 'base64').toString();
  const script = { ...bundle, entry: findScript(folder, 'view') ?? 'view.ts', rules: code, sourceMap };
  const meter = new Meter();
  const guarded = <T>(call: () => T): T => {
    meter.reset();
    try {
      return call();
    } catch (error) {
      throw new InputError(`${join(folder, placeOfThrow(script, error))}: the view failed with ${String(error)}`);
    }
  };
  const view = guarded(() => evaluate(script, meter, globals));
  if (typeof view === 'function') return (sight, context) => guarded(() => view(sight, context));
  throw new InputError(
    `${join(folder, script.entry)}: its default export must be a function from a sight to a picture`,
  );
}

function evaluate(bundle: GameBundle, meter: Meter, replacements: object): unknown {
  const noTimers = (): never => {
    throw new Error('the rules may not use timers');
  };
  const globals = {
    [METER]: meter,
    // Standard output is for the command's own answer.
    console: new Console(process.stderr),
    setTimeout: noTimers,
    setInterval: noTimers,
    setImmediate: noTimers,
    ...replacements,
  };
  const body = `'use strict';${metered(bundle.rules)}\nreturn ${EXPORTS}?.default;`;
  return compileFunction(body, Object.keys(globals), { filename: nameInStacks(bundle) })(...Object.values(globals));
}

function refusePromise(promise: Promise<unknown>): never {
  promise.catch(() => {});
  throw new TypeError('it may not be async');
}

/** A copy of `owner` in which each method is wrapped, those of its class included. */
function withMethods<T extends object>(owner: T, wrap: (name: string, method: Method) => Method): T {
  const copy: Record<string, unknown> = {};
  for (let from = owner; from && from !== Object.prototype; from = Object.getPrototypeOf(from)) {
    for (const name of Object.getOwnPropertyNames(from)) {
      if (Object.hasOwn(copy, name) || name === 'constructor') continue;
      const member = Reflect.get(owner, name);
      copy[name] = typeof member === 'function' ? wrap(name, member.bind(owner)) : member;
    }
  }
  return copy as T;
}

function nameInStacks({ version }: GameBundle): string {
  return `game-${version}`;
}

/** The innermost line of the author's files in an error's stack. */
export function placeOfThrow(bundle: GameBundle, error: unknown): string {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, line, column] = new RegExp(`${nameInStacks(bundle)}:(\\d+):(\\d+)`).exec(stack) ?? [];
  return line === undefined ? bundle.entry : placeOf(bundle, Number(line) - 1, Number(column) - 1);
}

/** The line of a member of the default export, or of the export itself if it lacks that member. */
export function placeOfMember(bundle: GameBundle, member = ''): string {
  const lines = bundle.rules.split('\n');
  const exported = /^ {4}default: \(\) => (\w+)/m.exec(bundle.rules)?.[1];
  const opening = lines.findIndex((line) => line.startsWith(`  var ${exported} =`));
  if (opening < 0) return `${bundle.entry}:1`;
  const own = lines.findIndex((line, at) => at > opening && new RegExp(`^ {4}${member}\\b`).test(line));
  const line = own < 0 ? opening : own;
  return placeOf(bundle, line, lines[line].length);
}

/** Takes a place in the bundled script, counted from 0. */
function placeOf({ entry, sourceMap }: GameBundle, line: number, column: number): string {
  const found: Partial<SourceMapping> = new SourceMap(JSON.parse(sourceMap)).findEntry(line, column);
  return found.originalLine === undefined ? entry : `${found.originalSource}:${found.originalLine + 1}`;
}
