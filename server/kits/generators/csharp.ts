import { commandsOf, formatOf, isConstant, type Parameter, type Protocol } from '../protocol.ts';
import { type Dialect, strategyIn } from '../strategy.ts';
import { ABOUT, blocks, comment, indented, type KitTexts, lines, pascalCase } from '../text.ts';
import { type Readers, reading, simpleType, type Types, typeName } from './fields.ts';

const INDENT = '    ';
const TYPES: Types = {
  int: 'int',
  letter: 'char',
  bool: 'bool',
  text: 'string',
  counts: 'int[]',
  list: (item) => `${item}[]`,
};

const READERS: Readers = {
  call: (name) => `${pascalCase(name)}()`,
  list: ({ count, gap }, item) =>
    `Repeat(${isConstant(count) ? '' : 'value.'}${pascalCase(count)}, () => ${item}${gap ? `, '${gap}'` : ''})`,
};

const summaryOf = (text: string | undefined): string => comment(text && `<summary>${text}</summary>`, '///');
const parameterList = (parameters: readonly Parameter[]): string =>
  parameters.map(({ name, type }) => `${simpleType(TYPES, type)} ${name}`).join(', ');

const DIALECT: Dialect = {
  indent: INDENT,
  end: ';',
  bracesApart: true,
  spell: (word, role) => (role === 'variable' || role === 'operator' ? word : pascalCase(word)),
  define: (name, parameters, result) =>
    `static ${simpleType(TYPES, result ?? 'void')} ${name}(${parameterList(parameters)})`,
  declare: ({ name, type }, value) => `${simpleType(TYPES, type)} ${name} = ${value}`,
  condition: (test) => `if (${test})`,
  forItems: ({ name, type }, list) => [`foreach (${type} ${name} in ${list})`],
  forRange: (name, from, to) => [`for (int ${name} = ${from}; ${name} < ${to}; ${name}++)`],
  forLetters: (name, letters) => [`foreach (char ${name} in ${letters})`],
};

export function csharp(protocol: Protocol): KitTexts {
  const { name, about, constants, records, memory, summary } = protocol;
  const main = `using static System.Math;
using static ${name};

${summaryOf(ABOUT.main(summary))}static class Bot
{
${indented(strategyIn(DIALECT, protocol), INDENT)}

    static void Main()
    {
${Object.entries(memory)
  .map(([array, length]) => `        var ${array} = new int[${length}];\n`)
  .join('')}        foreach (State state in States())
        {
            Choose(${['state', ...Object.keys(memory)].join(', ')});
            EndTurn();
        }
    }
}
`;
  const classes = blocks(records, (record) => {
    const members = lines(
      record.fields,
      ([field, type, note]) => `${summaryOf(note)}public ${typeName(TYPES, type)} ${pascalCase(field)};`,
      INDENT,
    );
    return `sealed class ${record.name}\n{\n${members}\n}`;
  });
  const commands = blocks(
    commandsOf(protocol),
    (command) => {
      const words = formatOf(command, (parameter) => `{${parameter.name}}`);
      const call = command.logged
        ? `Console.Error.WriteLine($"${words}")`
        : `Console.Write(${words.includes('{') ? '$' : ''}"${words} ")`;
      return `${summaryOf(command.about)}public static void ${pascalCase(command.name)}(${parameterList(command.parameters)}) =>\n    ${call};`;
    },
    INDENT,
  );
  const readers = blocks(
    records,
    (record) => `static ${record.name} Read${record.name}()
{
    var value = new ${record.name}();
${lines(record.fields, ([field, type]) => `value.${pascalCase(field)} = ${reading(READERS, type)};`, INDENT)}
    return value;
}`,
    INDENT,
  );
  const wire = `using System;
using System.Collections.Generic;

${classes}

${summaryOf(`Reads states and writes replies. Your strategy goes in Main.cs.\n${about}`)}static class ${name}
{
${lines(Object.entries(constants), ([constant, value]) => `public const int ${pascalCase(constant)} = ${value};`, INDENT)}

    static string line = "";
    static int at;

    /// <summary>Gives each turn's state until the game ends.</summary>
    public static IEnumerable<State> States()
    {
        while (Peek() != '-') yield return ReadState();
    }

${commands}

    /// <summary>${ABOUT.endTurn}</summary>
    public static void EndTurn() => Console.WriteLine();

${readers}

    // The letter \`gap\` stands for an item that is left out.
    static T[] Repeat<T>(int count, Func<T> read, char gap = '\\0')
    {
        var items = new List<T>();
        for (int i = 0; i < count; i++)
            if (!Skip(gap)) items.Add(read());
        return items.ToArray();
    }

    // ${ABOUT.peek}
    static char Peek()
    {
        while (true)
        {
            while (at < line.Length && line[at] == ' ') at++;
            if (at < line.Length) return line[at];
            line = Console.ReadLine() ?? "-1";
            at = 0;
        }
    }

    // ${ABOUT.skip}
    static bool Skip(char letter) => Peek() == letter && ReadLetter() == letter;

    static char ReadLetter()
    {
        Peek();
        return line[at++];
    }

    // ${ABOUT.suffix}
    static int ReadSuffix()
    {
        int value = 0;
        while (at < line.Length && char.IsDigit(line[at])) value = 10 * value + line[at++] - '0';
        return value;
    }

    static int ReadInt() => Skip('-') ? -ReadSuffix() : ReadSuffix();
}
`;
  return { 'Main.cs': main, [`${name}.cs`]: wire };
}
