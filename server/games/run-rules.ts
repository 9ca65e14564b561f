import { SourceMap, type SourceMapping } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { InputError } from '../../shared/base/errors.ts';
import { type Rules, RulesError } from '../../shared/game/rules.ts';
import { checkRules } from '../../shared/game/rules-shape.ts';
import { EXPORTS, type GameBundle } from './bundle.ts';

type Method = (...values: unknown[]) => unknown;

/** Runs a bundle's script. Whatever its functions throw becomes a RulesError that names the file and the line. */
export function runRules(bundle: GameBundle, folder = ''): Rules {
  const filename = `game-${bundle.version}`;
  const locate = (error: unknown): string => join(folder, placeOf(error, filename, bundle));
  let rules: unknown;
  try {
    rules = compileFunction(`'use strict';${bundle.rules}\nreturn ${EXPORTS}?.default;`, [], { filename })();
    checkRules(rules);
  } catch (error) {
    throw new InputError(`${locate(error)}: ${error instanceof InputError ? error.message : String(error)}`);
  }

  const guarded = <T extends object>(owner: T): T => {
    const members = Object.entries(owner).map(([name, member]) => {
      if (typeof member !== 'function') return [name, member];
      const method: Method = (...values) => {
        try {
          return member.apply(owner, values);
        } catch (error) {
          throw new RulesError(`${locate(error)}: ${name} failed: ${String(error)}`, { cause: error });
        }
      };
      return [name, method];
    });
    return Object.setPrototypeOf(Object.fromEntries(members), owner);
  };
  return Object.assign(guarded(rules), rules.bots && { bots: guarded(rules.bots) });
}

/** The innermost line of the author's files in an error's stack. */
function placeOf(error: unknown, filename: string, { entry, sourceMap }: GameBundle): string {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, line, column] = new RegExp(`${filename}:(\\d+):(\\d+)`).exec(stack) ?? [];
  if (line === undefined) return entry;
  const found: Partial<SourceMapping> = new SourceMap(JSON.parse(sourceMap)).findEntry(+line - 1, +column - 1);
  return found.originalLine === undefined ? entry : `${found.originalSource}:${found.originalLine + 1}`;
}
