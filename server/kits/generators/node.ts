import { commandsOf, formatOf, type Parameter, type Protocol, type RecordType } from '../protocol.ts';
import { type Dialect, strategyIn } from '../strategy.ts';
import { ABOUT, blocks, comment, docComment, type KitTexts, lines } from '../text.ts';
import { type Readers, reading, simpleType, type Types, typeName } from './fields.ts';

const TYPES: Types = {
  ...{ int: 'number', letter: 'string', bool: 'boolean', text: 'string', counts: 'number[]' },
  list: (item) => `${item}[]`,
};

const READERS: Readers = {
  call: (name) => `${name}()`,
  equals: '===',
  list: ({ count, gap }, item) =>
    gap ? `repeat(${count}, () => (skip('${gap}') ? [] : [${item}])).flat()` : `repeat(${count}, () => ${item})`,
};

export const typescript = (protocol: Protocol): KitTexts => kit(protocol, true);
/** Its types are in comments, where editors read them. */
export const javascript = (protocol: Protocol): KitTexts => kit(protocol, false);

function signature(name: string, parameters: readonly Parameter[], result: string | undefined, typed: boolean): string {
  if (!typed) return `function ${name}(${parameters.map((parameter) => parameter.name).join(', ')})`;
  const list = parameters.map((parameter) => `${parameter.name}: ${simpleType(TYPES, parameter.type)}`);
  return `function ${name}(${list.join(', ')}): ${simpleType(TYPES, result ?? 'void')}`;
}

function dialectOf(typed: boolean): Dialect {
  return {
    indent: '  ',
    end: ';',
    spell: (word, role) => (role === 'builtin' ? `Math.${word}` : role === 'operator' ? `${word}=` : word),
    polish: (expression) => expression.replaceAll('"', "'"),
    define: (name, parameters, result) => {
      const types = parameters.map((parameter) => `@param {${simpleType(TYPES, parameter.type)}} ${parameter.name}`);
      return (typed ? '' : docComment(types.join(' '))) + signature(name, parameters, result, typed);
    },
    declare: ({ name }, value, changes) => `${changes ? 'let' : 'const'} ${name} = ${value}`,
    condition: (test) => `if (${test})`,
    forItems: ({ name }, list) => [`for (const ${name} of ${list})`],
    forRange: (name, from, to) => [`for (let ${name} = ${from}; ${name} < ${to}; ${name}++)`],
    forLetters: (name, letters) => [`for (const ${name} of ${letters.replaceAll('"', "'")})`],
  };
}

function declaration({ name, fields }: RecordType, typed: boolean): string {
  if (typed) {
    const members = lines(
      fields,
      ([field, type, about]) => `${docComment(about)}${field}: ${typeName(TYPES, type)};`,
      '  ',
    );
    return `export interface ${name} {\n${members}\n}`;
  }
  const members = lines(fields, ([field, type, about = '']) =>
    `@property {${typeName(TYPES, type)}} ${field} ${about}`.trim(),
  );
  return docComment(`@typedef {object} ${name}\n${members}`).trim();
}

function kit(protocol: Protocol, typed: boolean): KitTexts {
  const { name, about, constants, records, memory, summary } = protocol;
  const extension = typed ? 'ts' : 'mjs';
  const file = `${name.toLowerCase()}.${extension}`;
  const type = (annotation: string): string => (typed ? `: ${annotation}` : '');
  const strategy = strategyIn(dialectOf(typed), protocol);
  const isUsed = (word: string): boolean =>
    new RegExp(`\\b${word}\\b(?! \\w)`).test(protocol.strategy.replace(/#.*/g, ''));
  const usedTypes = records.map((record) => record.name).filter((word) => protocol.strategy.includes(`: ${word}`));
  const used = [...Object.keys(constants), ...commandsOf(protocol).map((command) => command.name)].filter(isUsed);
  const imported = [...used, 'endTurn', 'states', ...(typed ? usedTypes.map((word) => `type ${word}`) : [])];
  const typeImport = typed ? '' : `\n${docComment(`@import { ${usedTypes.join(', ')} } from './${file}'`)}`;

  const main = `${comment(ABOUT.main(summary))}import { ${imported.join(', ')} } from './${file}';
${typeImport}
${strategy}

${lines(Object.entries(memory), ([array, length]) => `const ${array}${type('number[]')} = Array(${length}).fill(0);\n`).replaceAll('\n\n', '\n')}for (const state of states()) {
  choose(${['state', ...Object.keys(memory)].join(', ')});
  endTurn();
}
`;

  const commands = blocks(commandsOf(protocol), (command) => {
    const words = formatOf(command, (parameter) => `\${${parameter.name}}`);
    const text = command.parameters.length > 0 ? `\`${words}\`` : `'${words}'`;
    return `${docComment(command.about)}export ${signature(command.name, command.parameters, undefined, typed)} {
  ${command.logged ? 'console.error' : 'reply.push'}(${text});
}`;
  });
  const readers = blocks(
    records,
    (record) => `function read${record.name}()${type(record.name)} {
${lines(record.fields, ([field, fieldType]) => `const ${field} = ${reading(READERS, fieldType)};`, '  ')}
  return { ${record.fields.map(([field]) => field).join(', ')} };
}`,
  );
  const wire = `${comment(`Reads states and writes replies. Your strategy goes in main.${extension}.\n${about}`)}import { readSync } from 'node:fs';

${lines(Object.entries(constants), ([constant, value]) => `export const ${constant} = ${value};`)}

${blocks(records, (record) => declaration(record, typed))}

const reply${type('string[]')} = [];
const chunk = Buffer.alloc(65536);
let [at, length] = [0, 0];

/** Gives each turn's state until the game ends. */
export function* states()${type('Generator<State>')} {
  while (peek() !== '-') yield readState();
}

${commands}

/** ${ABOUT.endTurn} */
export function endTurn()${type('void')} {
  console.log(reply.splice(0).join(' '));
}

${readers}

function repeat${typed ? '<Item>' : ''}(count${type('number')}, read${type('() => Item')})${type('Item[]')} {
  return Array.from({ length: count }, read);
}

/** The character that is next. The end of the input counts as the -1 that ends a game. */
function current()${type('string')} {
  if (at === length) [at, length] = [0, readSync(0, chunk)];
  return length === 0 ? '-' : String.fromCharCode(chunk[at]);
}

function peek()${type('string')} {
  while (current() <= ' ') at++;
  return current();
}

/** ${ABOUT.skip} */
function skip(letter${type('string')})${type('boolean')} {
  return peek() === letter && readLetter() === letter;
}

function readLetter()${type('string')} {
  const letter = peek();
  at++;
  return letter;
}

/** ${ABOUT.suffix} */
function readSuffix()${type('number')} {
  let value = 0;
  while (current() >= '0' && current() <= '9') value = 10 * value + Number(readLetter());
  return value;
}

function readInt()${type('number')} {
  return skip('-') ? -readSuffix() : readSuffix();
}
`;
  return { [`main.${extension}`]: main, [file]: wire };
}
