import {
  commandsOf,
  type Field,
  type FieldType,
  formatOf,
  isConstant,
  type Parameter,
  type Protocol,
} from '../protocol.ts';
import { type Dialect, strategyIn } from '../strategy.ts';
import { ABOUT, blocks, comment, type KitTexts, lines, snakeCase } from '../text.ts';
import { type Readers, reading, simpleType, type Types, typeName } from './fields.ts';

const TYPES: Types = {
  int: 'int',
  letter: 'char',
  bool: 'bool',
  text: 'const char *',
  counts: 'int *',
  list: (item) => item,
};
const READERS: Readers = { call: (name) => `${snakeCase(name)}()`, list: (_, item) => item };
const FORMATS: Readonly<Record<string, string>> = { letter: '%c', text: '%s' };

/** The functions that read standard input, in C and in C++. */
export const SCANNER = `// ${ABOUT.peek}
static inline int peek(void) {
  int next = getchar();
  while (isspace(next)) next = getchar();
  return next == EOF ? '-' : ungetc(next, stdin);
}

// ${ABOUT.skip}
static inline bool skip(char letter) { return peek() == letter && getchar() == letter; }

static inline char read_letter(void) {
  peek();
  return (char)getchar();
}

// ${ABOUT.suffix}
static inline int read_suffix(void) {
  int value = 0, next = getchar();
  for (; isdigit(next); next = getchar()) value = 10 * value + next - '0';
  ungetc(next, stdin);
  return value;
}

static inline int read_int(void) { return skip('-') ? -read_suffix() : read_suffix(); }`;

function parameterList(parameters: readonly Parameter[]): string {
  const typeOf = (type: string): string => (type === 'State' ? 'const State *' : simpleType(TYPES, type));
  return parameters.map(({ name, type }) => `${typeOf(type)} ${name}`.replace('* ', '*')).join(', ') || 'void';
}

/** What C and C++ spell alike. */
export const C_FAMILY = {
  indent: '  ',
  end: ';',
  spell: (word, role) => (role === 'constant' ? word : snakeCase(word)),
  declare: ({ name, type }, value, changes) =>
    `${changes ? '' : 'const '}${simpleType(TYPES, type)} ${name} = ${value}`,
  condition: (test) => `if (${test})`,
  forRange: (name, from, to) => [`for (int ${name} = ${from}; ${name} < ${to}; ${name}++)`],
} as const satisfies Partial<Dialect>;

function dialectOf({ records }: Protocol): Dialect {
  const fields = records.flatMap((record) => record.fields);
  return {
    ...C_FAMILY,
    polish: (expression) => expression.replaceAll('state.', 'state->'),
    define: (name, parameters, result) =>
      `static ${simpleType(TYPES, result ?? 'void')} ${name}(${parameterList(parameters)})`,
    forItems({ name, type }, list) {
      const field = fields.find(([known]) => list === `state->${snakeCase(known)}`);
      const count = field?.[1].kind === 'list' && !field[1].gap ? countOf(field[1].count, 'state->') : `${list}_count`;
      return [
        `for (int ${name[0]} = 0; ${name[0]} < ${count}; ${name[0]}++)`,
        `const ${type} ${name} = ${list}[${name[0]}];`,
      ];
    },
    forLetters: (name, letters) => [
      `for (const char *next = ${letters}; *next; next++)`,
      `const char ${name} = *next;`,
    ],
  };
}

function countOf(count: string, owner: string): string {
  return isConstant(count) ? count : owner + snakeCase(count);
}

function member([name, type, about]: Field): string {
  const lengths = (inner: FieldType): string =>
    inner.kind === 'list' ? `[${inner.most ?? inner.count}]${lengths(inner.item)}` : '';
  const count = type.kind === 'list' && type.gap ? `\nint ${snakeCase(name)}_count;` : '';
  return `${comment(about)}${typeName(TYPES, type)} ${snakeCase(name)}${lengths(type)};${count}`;
}

function fill(target: string, type: FieldType, [counter, ...counters]: readonly string[] = ['i', 'j', 'k']): string {
  if (type.kind !== 'list') return `${target} = ${reading(READERS, type)};`;
  const body = type.gap
    ? `if (!skip('${type.gap}')) ${fill(`${target}[${target}_count++]`, type.item, counters)}`
    : fill(`${target}[${counter}]`, type.item, counters);
  return `for (int ${counter} = 0; ${counter} < ${countOf(type.count, 'value.')}; ${counter}++)\n${body.replace(/^/gm, '  ')}`;
}

export function c(protocol: Protocol): KitTexts {
  const { name, about, constants, records, memory, summary } = protocol;
  const file = `${name.toLowerCase()}.h`;
  const main = `${comment(ABOUT.main(summary))}#include "${file}"

${strategyIn(dialectOf(protocol), protocol)}

int main(void) {
${lines(['State state', ...Object.entries(memory).map(([array, length]) => `int ${array}[${length}]`)], (variable) => `static ${variable};`, '  ')}
  while (next_state(&state)) {
    choose(${['&state', ...Object.keys(memory)].join(', ')});
    end_turn();
  }
}
`;
  const readers = blocks(
    records,
    (record) => `static inline ${record.name} read_${snakeCase(record.name)}(void) {
  ${record.name} value = {0};
${lines(record.fields, ([field, type]) => fill(`value.${snakeCase(field)}`, type), '  ')}
  return value;
}`,
  );
  const commands = blocks(commandsOf(protocol), (command) => {
    const format = `"${formatOf(command, ({ type }) => FORMATS[type] ?? '%d')}${command.logged ? '\\n' : ' '}"`;
    const values = [format, ...command.parameters.map((parameter) => parameter.name)].join(', ');
    return `${comment(command.about)}static inline void ${snakeCase(command.name)}(${parameterList(command.parameters)}) {
  ${command.logged ? `fprintf(stderr, ${values})` : `printf(${values})`};
}`;
  });
  const wire = `${comment(`Reads states and writes replies. Your strategy goes in main.c.\n${about}`)}#pragma once

#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

${lines(Object.entries(constants), ([constant, value]) => `enum { ${constant} = ${value} };`)}

${blocks(records, (record) => `typedef struct {\n${lines(record.fields, member, '  ')}\n} ${record.name};`)}

${commands}

// ${ABOUT.endTurn}
static inline void end_turn(void) {
  printf("\\n");
  fflush(stdout);
}

// Windows has these already.
#ifndef max
static inline int max(int a, int b) { return a > b ? a : b; }
static inline int min(int a, int b) { return a < b ? a : b; }
#endif

${SCANNER}

${readers}

// Reads the next state. It is false once the game is over.
static inline bool next_state(State *state) {
  if (peek() == '-') return false;
  *state = read_state();
  return true;
}
`;
  return { 'main.c': main, [file]: wire };
}
