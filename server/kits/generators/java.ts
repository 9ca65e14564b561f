import { commandsOf, isConstant, type Parameter, type Protocol, piecesOf } from '../protocol.ts';
import { type Dialect, strategyIn } from '../strategy.ts';
import { ABOUT, blocks, docComment, indented, type KitTexts, lines } from '../text.ts';
import { type Readers, reading, simpleType, type Types, typeName } from './fields.ts';

const BOXES: Readonly<Record<string, string>> = { int: 'Integer', char: 'Character', boolean: 'Boolean' };
const TYPES: Types = {
  ...{ int: 'int', letter: 'char', bool: 'boolean', text: 'String', counts: 'int[]' },
  list: (item) => `List<${BOXES[item] ?? item}>`,
};

const parameterList = (parameters: readonly Parameter[]): string =>
  parameters.map(({ name, type }) => `${simpleType(TYPES, type)} ${name}`).join(', ');

function dialectOf(owner: string): Dialect {
  const prefixes: Readonly<Record<string, string>> = { builtin: 'Math.', constant: `${owner}.`, command: `${owner}.` };
  return {
    indent: '  ',
    end: ';',
    spell: (word, role) => (prefixes[role] ?? '') + word,
    index: (inner, isCounts) => (isCounts ? `[${inner}]` : `.get(${inner})`),
    define: (name, parameters, result) =>
      `static ${simpleType(TYPES, result ?? 'void')} ${name}(${parameterList(parameters)})`,
    declare: ({ name, type }, value) => `${simpleType(TYPES, type)} ${name} = ${value}`,
    condition: (test) => `if (${test})`,
    forItems: ({ name, type }, list) => [`for (${type} ${name} : ${list})`],
    forRange: (name, from, to) => [`for (int ${name} = ${from}; ${name} < ${to}; ${name}++)`],
    forLetters: (name, letters) => [`for (char ${name} : ${letters}.toCharArray())`],
  };
}

export function java(protocol: Protocol): KitTexts {
  const { name, about, constants, records, memory, summary } = protocol;
  const main = `${docComment(ABOUT.main(summary))}public class Main {
${indented(strategyIn(dialectOf(name), protocol), '  ')}

  public static void main(String[] arguments) {
${Object.entries(memory)
  .map(([array, length]) => `    int[] ${array} = new int[${length}];\n`)
  .join('')}    for (State state; (state = ${name}.nextState()) != null; ) {
      choose(${['state', ...Object.keys(memory)].join(', ')});
      ${name}.endTurn();
    }
  }
}
`;
  const readers: Readers = {
    call: (reader) =>
      records.some((record) => reader === `read${record.name}`) ? `new ${reader.slice(4)}()` : `Input.${reader}()`,
    list: ({ count, gap }, item) =>
      `Input.repeat(${isConstant(count) ? `${name}.${count}` : count}, () -> ${item}${gap ? `, '${gap}'` : ''})`,
  };
  const classes = records.map((record) => {
    const members = lines(
      record.fields,
      ([field, type, note]) =>
        `${docComment(note)}final ${typeName(TYPES, type)} ${field} = ${reading(readers, type)};`,
      '  ',
    );
    const imports = members.includes('List<') ? 'import java.util.List;\n\n' : '';
    return [
      `${record.name}.java`,
      `${imports}/** Making one reads it from standard input. */\nfinal class ${record.name} {\n${members}\n}\n`,
    ];
  });
  const commands = blocks(
    commandsOf(protocol),
    (command) => `${docComment(command.about)}static void ${command.name}(${parameterList(command.parameters)}) {
  System.${command.logged ? 'err.println' : 'out.print'}(${piecesOf(command, command.logged ? '' : ' ').join(' + ')});
}`,
    '  ',
  );
  const wire = `${docComment(`Reads states and writes replies. Your strategy goes in Main.java.\n${about}`)}final class ${name} {
${lines(Object.entries(constants), ([constant, value]) => `static final int ${constant} = ${value};`, '  ')}

  /** The next state, or null once the game is over. */
  static State nextState() {
    return Input.peek() == '-' ? null : new State();
  }

${commands}

  /** ${ABOUT.endTurn} */
  static void endTurn() {
    System.out.println();
    System.out.flush();
  }
}
`;
  return { 'Main.java': main, [`${name}.java`]: wire, ...Object.fromEntries(classes), 'Input.java': INPUT };
}

const INPUT = `import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** Reads the letters and numbers of standard input. */
final class Input {
  private static final Iterator<String> lines = new BufferedReader(new InputStreamReader(System.in)).lines().iterator();
  private static String line = "";
  private static int at;

  /** ${ABOUT.peek} */
  static char peek() {
    while (true) {
      while (at < line.length() && line.charAt(at) == ' ') at++;
      if (at < line.length()) return line.charAt(at);
      line = lines.hasNext() ? lines.next() : "-1";
      at = 0;
    }
  }

  /** ${ABOUT.skip} */
  static boolean skip(char letter) {
    return peek() == letter && readLetter() == letter;
  }

  static char readLetter() {
    peek();
    return line.charAt(at++);
  }

  /** ${ABOUT.suffix} */
  static int readSuffix() {
    int value = 0;
    while (at < line.length() && Character.isDigit(line.charAt(at))) value = 10 * value + line.charAt(at++) - '0';
    return value;
  }

  static int readInt() {
    return skip('-') ? -readSuffix() : readSuffix();
  }

  static <Item> List<Item> repeat(int count, Supplier<Item> read) {
    return repeat(count, read, '\\0');
  }

  /** The letter {@code gap} stands for an item that is left out. */
  static <Item> List<Item> repeat(int count, Supplier<Item> read, char gap) {
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < count; i++) if (!skip(gap)) items.add(read.get());
    return items;
  }
}
`;
