import { commandsOf, formatOf, type Parameter, type Protocol } from '../protocol.ts';
import { type Dialect, strategyIn } from '../strategy.ts';
import { ABOUT, blocks, comment, docComment, type KitTexts, lines } from '../text.ts';
import { type Readers, reading, simpleType, type Types, typeName } from './fields.ts';

const INDENT = '    ';
const TYPES: Types = {
  ...{ int: 'Int', letter: 'Char', bool: 'Boolean', text: 'String', counts: 'IntArray' },
  list: (item) => `List<${item}>`,
};

const READERS: Readers = {
  call: (name) => `${name}()`,
  list: ({ count, gap }, item) =>
    gap ? `(1..${count}).mapNotNull { if (skip('${gap}')) null else ${item} }` : `List(${count}) { ${item} }`,
};

function signature(name: string, parameters: readonly Parameter[], result?: string): string {
  const list = parameters.map((parameter) => `${parameter.name}: ${simpleType(TYPES, parameter.type)}`);
  return `fun ${name}(${list.join(', ')})${result ? `: ${simpleType(TYPES, result)}` : ''}`;
}

const DIALECT: Dialect = {
  indent: INDENT,
  end: '',
  spell: (word) => word,
  define: signature,
  declare: ({ name }, value, changes) => `${changes ? 'var' : 'val'} ${name} = ${value}`,
  condition: (test) => `if (${test})`,
  forItems: ({ name }, list) => [`for (${name} in ${list})`],
  forRange: (name, from, to) => [`for (${name} in ${from} until ${to})`],
  forLetters: (name, letters) => [`for (${name} in ${letters})`],
};

export function kotlin(protocol: Protocol): KitTexts {
  const { name, about, constants, records, memory, summary } = protocol;
  const main = `${comment(ABOUT.main(summary))}
import kotlin.math.*

${strategyIn(DIALECT, protocol)}

fun main() {
${Object.entries(memory)
  .map(([array, length]) => `    val ${array} = IntArray(${length})\n`)
  .join('')}    for (state in states()) {
        choose(${['state', ...Object.keys(memory)].join(', ')})
        endTurn()
    }
}
`;
  const classes = blocks(records, (record) => {
    const members = lines(
      record.fields,
      ([field, type, note]) => `${docComment(note)}val ${field}: ${typeName(TYPES, type)},`,
      INDENT,
    );
    return `data class ${record.name}(\n${members.slice(0, -1)}\n)`;
  });
  const commands = blocks(commandsOf(protocol), (command) => {
    const words = formatOf(command, (parameter) => `$${parameter.name}`);
    const call = command.logged ? `System.err.println("${words}")` : `print("${words} ")`;
    return `${docComment(command.about)}${signature(command.name, command.parameters)} = ${call}`;
  });
  const readers = blocks(
    records,
    (record) => `private fun read${record.name}(): ${record.name} {
${lines(record.fields, ([field, type]) => `val ${field} = ${reading(READERS, type)}`, INDENT)}
    return ${record.name}(${record.fields.map(([field]) => field).join(', ')})
}`,
  );
  const wire = `${comment(`Reads states and writes replies. Your strategy goes in Main.kt.\n${about}`)}
${lines(Object.entries(constants), ([constant, value]) => `const val ${constant} = ${value}`)}

${classes}

/** Gives each turn's state until the game ends. */
fun states(): Sequence<State> = generateSequence { if (peek() == '-') null else readState() }

${commands}

/** ${ABOUT.endTurn} */
fun endTurn() {
    println()
    System.out.flush()
}

${readers}

private val input = System.\`in\`.bufferedReader()
private var line = ""
private var at = 0

/** ${ABOUT.peek} */
private fun peek(): Char {
    while (true) {
        while (at < line.length && line[at] == ' ') at++
        if (at < line.length) return line[at]
        line = input.readLine() ?: "-1"
        at = 0
    }
}

/** ${ABOUT.skip} */
private fun skip(letter: Char) = peek() == letter && readLetter() == letter

private fun readLetter() = peek().also { at++ }

/** ${ABOUT.suffix} */
private fun readSuffix(): Int {
    var value = 0
    while (at < line.length && line[at].isDigit()) value = 10 * value + (line[at++] - '0')
    return value
}

private fun readInt() = if (skip('-')) -readSuffix() else readSuffix()
`;
  return { 'Main.kt': main, [`${name}.kt`]: wire };
}
