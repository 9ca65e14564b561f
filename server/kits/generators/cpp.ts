import { commandsOf, isConstant, type Parameter, type Protocol, piecesOf } from '../protocol.ts';
import { type Dialect, strategyIn } from '../strategy.ts';
import { ABOUT, blocks, comment, type KitTexts, lines, snakeCase } from '../text.ts';
import { C_FAMILY, SCANNER } from './c.ts';
import { type Readers, reading, simpleType, type Types, typeName } from './fields.ts';

const TYPES: Types = {
  ...{ int: 'int', letter: 'char', bool: 'bool', text: 'const std::string&', counts: 'std::vector<int>&' },
  list: (item) => `std::vector<${item}>`,
};

const READERS: Readers = {
  call: (name) => `${snakeCase(name)}()`,
  list: ({ count, gap }, item) =>
    `repeat(${isConstant(count) ? count : `value.${snakeCase(count)}`}, [&] { return ${item}; }${gap ? `, '${gap}'` : ''})`,
};

function parameterList(parameters: readonly Parameter[]): string {
  const typeOf = (type: string): string => (/^[A-Z]/.test(type) ? `const ${type}&` : simpleType(TYPES, type));
  return parameters.map(({ name, type }) => `${typeOf(type)} ${name}`).join(', ');
}

const DIALECT: Dialect = {
  ...C_FAMILY,
  spell: (word, role) => (role === 'builtin' ? `std::${word}` : C_FAMILY.spell(word, role)),
  define: (name, parameters, result) => `${simpleType(TYPES, result ?? 'void')} ${name}(${parameterList(parameters)})`,
  forItems: ({ name, type }, list) => [`for (const ${type}& ${name} : ${list})`],
  forLetters: (name, letters) => [`for (char ${name} : std::string(${letters}))`],
};

export function cpp(protocol: Protocol): KitTexts {
  const { name, about, constants, records, memory, summary } = protocol;
  const file = `${name.toLowerCase()}.hpp`;
  const main = `${comment(ABOUT.main(summary))}#include <algorithm>
#include <cstdlib>

#include "${file}"

${strategyIn(DIALECT, protocol)}

int main() {
${Object.entries(memory)
  .map(([array, length]) => `  std::vector<int> ${array}(${length});\n`)
  .join('')}  while (const std::optional<State> state = next_state()) {
    choose(${['*state', ...Object.keys(memory)].join(', ')});
    end_turn();
  }
}
`;
  const structs = blocks(records, (record) => {
    const members = lines(
      record.fields,
      ([field, type, note]) => `${comment(note)}${typeName(TYPES, type)} ${snakeCase(field)};`,
      '  ',
    );
    return `struct ${record.name} {\n${members}\n};`;
  });
  const readers = blocks(
    records,
    (record) => `inline ${record.name} read_${snakeCase(record.name)}() {
  ${record.name} value;
${lines(record.fields, ([field, type]) => `value.${snakeCase(field)} = ${reading(READERS, type)};`, '  ')}
  return value;
}`,
  );
  const commands = blocks(
    commandsOf(protocol),
    (
      command,
    ) => `${comment(command.about)}inline void ${snakeCase(command.name)}(${parameterList(command.parameters)}) {
  ${[command.logged ? 'std::cerr' : 'std::cout', ...piecesOf(command, command.logged ? '\\n' : ' ')].join(' << ')};
}`,
  );
  const wire = `${comment(`Reads states and writes replies. Your strategy goes in main.cpp.\n${about}`)}#pragma once

#include <ctype.h>
#include <stdio.h>

#include <iostream>
#include <optional>
#include <string>
#include <vector>

${lines(Object.entries(constants), ([constant, value]) => `constexpr int ${constant} = ${value};`)}

${structs}

${commands}

// ${ABOUT.endTurn}
inline void end_turn() { std::cout << std::endl; }

${SCANNER.replaceAll('static inline', 'inline').replaceAll('(void)', '()')}

// The letter \`gap\` stands for an item that is left out.
template <typename Read>
auto repeat(int count, Read read, char gap = '\\0') {
  std::vector<decltype(read())> items;
  for (int i = 0; i < count; i++)
    if (!gap || !skip(gap)) items.push_back(read());
  return items;
}

${readers}

// ${ABOUT.next}
inline std::optional<State> next_state() {
  if (peek() == '-') return std::nullopt;
  return read_state();
}
`;
  return { 'main.cpp': main, [file]: wire };
}
