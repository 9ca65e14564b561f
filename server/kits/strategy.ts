import type { Parameter, Protocol } from './protocol.ts';
import { isConstant } from './protocol.ts';

/**
 * How a language spells a strategy. A strategy is written once, with a statement on each line and blocks by indentation:
 *
 *     # A comment.
 *     def name(first: int, second: Child) -> bool
 *       let fixed: int = 1            var changing: int = 1
 *       for child: Child in state.team      for step in 1..3      for move in "LRUD"
 *       if CONDITION      else      break      return VALUE      any assignment or call
 *
 * A range leaves out its end. Expressions are those that the C family shares, with `abs`, `max` and `min`.
 */
export interface Dialect {
  readonly indent: string;
  /** What ends a statement. */
  readonly end: string;
  /** Whether a brace that opens a block has a line of its own. */
  readonly bracesApart?: boolean;
  /** Whether a function's last expression is its result. */
  readonly impliesReturn?: boolean;
  /** The spelling of a name or an operator. `role` tells what the name is of. */
  spell(word: string, role: Role): string;
  /** `isCounts` is true for an array of the memory, and false for a list in the state. */
  index?(inner: string, isCounts: boolean): string;
  /** The last touch to an expression. */
  polish?(expression: string): string;
  define(name: string, parameters: readonly Parameter[], result: string | undefined): string;
  declare(variable: Parameter, value: string, changes: boolean): string;
  condition(test: string): string;
  /** A loop's heading, and any statements that open its body. */
  forItems(item: Parameter, list: string): string[];
  forRange(name: string, from: string, to: string): string[];
  forLetters(name: string, letters: string): string[];
}

export type Role = 'variable' | 'field' | 'constant' | 'function' | 'command' | 'builtin' | 'operator';

const BUILTINS = ['abs', 'max', 'min'];
const TOKEN = /'.'|"[^"]*"|[a-zA-Z_]\w*|[=!]=/g;

/** A protocol's strategy as the functions of one language. */
export function strategyIn(dialect: Dialect, protocol: Protocol): string {
  const source = protocol.strategy.trim().split('\n');
  const own = [...protocol.strategy.matchAll(/^def (\w+)/gm)].map(([, name]) => name);
  const lines: string[] = [];
  let depth = 0;
  const write = (text: string): number => lines.push(dialect.indent.repeat(depth) + text);
  const closeTo = (level: number): void => {
    while (depth > level) {
      depth--;
      write('}');
    }
  };

  const expression = (text: string): string => expressionIn(dialect, text, own);
  const open = ([heading, ...opening]: readonly string[]): void => {
    if (dialect.bracesApart) for (const text of [heading, '{']) write(text);
    else if (heading === 'else') lines[lines.length - 1] += ' else {';
    else write(`${heading} {`);
    depth++;
    for (const text of opening) write(text);
  };

  for (const [place, line] of source.entries()) {
    const statement = line.trim();
    closeTo((line.length - line.trimStart().length) / 2);
    const heading = headingOf(dialect, statement, expression);
    const isResult = dialect.impliesReturn && depth === 1 && !source[place + 1] && statement.startsWith('return ');
    if (heading) open(heading);
    else if (statement === '' || statement.startsWith('#')) write(statement.replace('#', '//'));
    else
      write(isResult ? expression(statement.replace('return ', '')) : simpleStatement(dialect, statement, expression));
  }
  closeTo(0);
  return lines.join('\n');
}

/** Undefined for a statement that opens no block. */
function headingOf(dialect: Dialect, statement: string, expression: (text: string) => string): string[] | undefined {
  const variable = (name: string): string => dialect.spell(name, 'variable');
  const forms: [RegExp, (...parts: string[]) => string[]][] = [
    [
      /^def (\w+)\((.*)\)(?: -> (\w+))?$/,
      (name, list, result) => {
        const parameters = [...list.matchAll(/(\w+): (\w+)/g)].map(([, word, type]) => ({
          name: variable(word),
          type,
        }));
        return [dialect.define(dialect.spell(name, 'function'), parameters, result)];
      },
    ],
    [/^if (.+)$/, (test) => [dialect.condition(expression(test))]],
    [/^else$/, () => ['else']],
    [
      /^for (\w+): (\w+) in (.+)$/,
      (name, type, list) => dialect.forItems({ name: variable(name), type }, expression(list)),
    ],
    [/^for (\w+) in ("\w+")$/, (name, letters) => dialect.forLetters(variable(name), letters)],
    [
      /^for (\w+) in (.+)\.\.(.+)$/,
      (name, from, to) => dialect.forRange(variable(name), expression(from), expression(to)),
    ],
  ];
  for (const [pattern, write] of forms) {
    const match = pattern.exec(statement);
    if (match) return write(...match.slice(1));
  }
  return undefined;
}

function simpleStatement(dialect: Dialect, statement: string, expression: (text: string) => string): string {
  const [, keyword, name, type, value] = /^(let|var) (\w+): (\w+) = (.+)$/.exec(statement) ?? [];
  if (keyword === undefined) return expression(statement) + dialect.end;
  return (
    dialect.declare({ name: dialect.spell(name, 'variable'), type }, expression(value), keyword === 'var') + dialect.end
  );
}

/** An index has no other in it. */
function expressionIn(dialect: Dialect, text: string, ownFunctions: readonly string[]): string {
  const spelled = text.replace(TOKEN, (word, at: number) => {
    if (/^['"]|^(return|break|true|false)$/.test(word)) return word;
    if (/^\W/.test(word)) return dialect.spell(word, 'operator');
    if (text[at - 1] === '.') return dialect.spell(word, 'field');
    if (text[at + word.length] !== '(') return dialect.spell(word, isConstant(word) ? 'constant' : 'variable');
    return dialect.spell(
      word,
      BUILTINS.includes(word) ? 'builtin' : ownFunctions.includes(word) ? 'function' : 'command',
    );
  });
  const indexed = spelled.replace(/\[([^\]]+)\]/g, (whole, inner: string, at: number) => {
    const isCounts = /(^|[^.\w\]])\w+$/.test(spelled.slice(0, at));
    return dialect.index?.(inner, isCounts) ?? whole;
  });
  return dialect.polish?.(indexed) ?? indexed;
}
