import { commandsOf, formatOf, isConstant, type Parameter, type Protocol } from '../protocol.ts';
import { type Dialect, strategyIn } from '../strategy.ts';
import { ABOUT, blocks, comment, type KitTexts, lines, pascalCase } from '../text.ts';
import { type Readers, reading, simpleType, type Types, typeName } from './fields.ts';

const TYPES: Types = {
  int: 'int',
  letter: 'rune',
  bool: 'bool',
  text: 'string',
  counts: '[]int',
  list: (item) => `[]${item}`,
};

const READERS: Readers = {
  call: (name) => `${name}()`,
  list({ count, gap, item: type }, item) {
    const read = /^\w+\(\)$/.test(item) ? item.slice(0, -2) : `func() ${typeName(TYPES, type)} { return ${item} }`;
    return `repeat(${isConstant(count) ? '' : 'value.'}${pascalCase(count)}, ${read}${gap ? `, '${gap}'` : ''})`;
  },
};

function signature(name: string, parameters: readonly Parameter[], result?: string): string {
  const list = parameters.map(
    ({ name: word, type }) => `${word} ${type === 'State' ? '*State' : simpleType(TYPES, type)}`,
  );
  return `func ${name}(${list.join(', ')})${result ? ` ${simpleType(TYPES, result)}` : ''}`;
}

const DIALECT: Dialect = {
  indent: '\t',
  end: '',
  spell: (word, role) => (role === 'field' || role === 'constant' ? pascalCase(word) : word),
  polish: (expression) => expression.replace(/ \+= 1$/, '++'),
  define: signature,
  declare: ({ name }, value) => `${name} := ${value}`,
  condition: (test) => `if ${test}`,
  forItems: ({ name }, list) => [`for _, ${name} := range ${list}`],
  forRange: (name, from, to) => [`for ${name} := ${from}; ${name} < ${to}; ${name}++`],
  forLetters: (name, letters) => [`for _, ${name} := range ${letters}`],
};

export function go(protocol: Protocol): KitTexts {
  const { name, about, constants, records, memory, summary } = protocol;
  const main = `${comment(ABOUT.main(summary))}package main

${strategyIn(DIALECT, protocol)}

func main() {
${Object.entries(memory)
  .map(([array, length]) => `\t${array} := make([]int, ${length})\n`)
  .join('')}	for state := nextState(); state != nil; state = nextState() {
		choose(${['state', ...Object.keys(memory)].join(', ')})
		endTurn()
	}
}
`;
  const structs = blocks(records, (record) => {
    const width = Math.max(...record.fields.map(([field]) => field.length));
    const members = lines(
      record.fields,
      ([field, type, note]) => `${comment(note)}${pascalCase(field).padEnd(width)} ${typeName(TYPES, type)}`,
      '\t',
    );
    return `type ${record.name} struct {\n${members}\n}`;
  });
  const commands = blocks(commandsOf(protocol), (command) => {
    const format = `"${formatOf(command, ({ type }) => (type === 'letter' ? '%c' : '%v'))}${command.logged ? '\\n' : ' '}"`;
    const values = [format, ...command.parameters.map((parameter) => parameter.name)].join(', ');
    return `${comment(command.about)}${signature(command.name, command.parameters)} {
	${command.logged ? `fmt.Fprintf(os.Stderr, ${values})` : `fmt.Printf(${values})`}
}`;
  });
  const readers = blocks(
    records,
    (record) => `func read${record.name}() (value ${record.name}) {
${lines(record.fields, ([field, type]) => `value.${pascalCase(field)} = ${reading(READERS, type)}`, '\t')}
	return value
}`,
  );
  const wire = `${comment(`Reads states and writes replies. Your strategy goes in main.go.\n${about}`)}
package main

import (
	"bufio"
	"fmt"
	"os"
)

${lines(Object.entries(constants), ([constant, value]) => `const ${pascalCase(constant)} = ${value}`)}

${structs}

// The next state, or nil once the game is over.
func nextState() *State {
	if peek() == '-' {
		return nil
	}
	state := readState()
	return &state
}

${commands}

// ${ABOUT.endTurn}
func endTurn() {
	fmt.Println()
}

${readers}

${SCANNER}`;
  return { 'go.mod': 'module bot\n\ngo 1.18\n', 'main.go': main, [`${name.toLowerCase()}.go`]: wire };
}

const SCANNER = `var input = bufio.NewReader(os.Stdin)

// A letter in gap stands for an item that is left out.
func repeat[Item any](count int, read func() Item, gap ...rune) (items []Item) {
	for i := 0; i < count; i++ {
		if len(gap) == 0 || !skip(gap[0]) {
			items = append(items, read())
		}
	}
	return items
}

// The character that is next. The end of the input counts as the -1 that ends a game.
func current() rune {
	next, err := input.Peek(1)
	if err != nil {
		return '-'
	}
	return rune(next[0])
}

func peek() rune {
	for current() <= ' ' {
		input.Discard(1)
	}
	return current()
}

// ${ABOUT.skip}
func skip(letter rune) bool {
	return peek() == letter && readLetter() == letter
}

func readLetter() rune {
	letter := peek()
	input.Discard(1)
	return letter
}

// ${ABOUT.suffix}
func readSuffix() (value int) {
	for current() >= '0' && current() <= '9' {
		value = 10*value + int(readLetter()-'0')
	}
	return value
}

func readInt() int {
	if skip('-') {
		return -readSuffix()
	}
	return readSuffix()
}

// Go has max and min of its own from version 1.21.
func max(a, b int) int {
	if a > b {
		return a
	}
	return b
}

func min(a, b int) int {
	return -max(-a, -b)
}

func abs(a int) int {
	return max(a, -a)
}
`;
