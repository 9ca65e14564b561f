import { commandsOf, formatOf, isConstant, type Parameter, type Protocol } from '../protocol.ts';
import { type Dialect, strategyIn } from '../strategy.ts';
import { ABOUT, blocks, comment, type KitTexts, lines, snakeCase } from '../text.ts';
import { type Readers, reading, simpleType, type Types, typeName } from './fields.ts';

const INDENT = '    ';
const TYPES: Types = {
  int: 'i32',
  letter: 'char',
  bool: 'bool',
  text: '&str',
  counts: '&mut [i32]',
  list: (item) => `Vec<${item}>`,
};

const READERS: Readers = {
  call: (name) => `self.${snakeCase(name)}()`,
  list({ count, gap }, item) {
    const each = gap ? `filter_map(|_| (!self.skip('${gap}')).then(|| ${item}))` : `map(|_| ${item})`;
    return `(0..${isConstant(count) ? count : snakeCase(count)}).${each}.collect()`;
  },
};

function signature(name: string, parameters: readonly Parameter[], result?: string): string {
  const list = parameters.map(
    ({ name: word, type }) => `${word}: ${type === 'State' ? '&State' : simpleType(TYPES, type)}`,
  );
  return `fn ${name}(${list.join(', ')})${result ? ` -> ${simpleType(TYPES, result)}` : ''}`;
}

const DIALECT: Dialect = {
  indent: INDENT,
  end: ';',
  impliesReturn: true,
  spell: (word, role) => (role === 'builtin' ? `i32::${word}` : role === 'constant' ? word : snakeCase(word)),
  index: (inner) => `[${inner.includes(' ') ? `(${inner})` : inner} as usize]`,
  define: signature,
  declare: ({ name }, value, changes) => `let ${changes ? 'mut ' : ''}${name} = ${value}`,
  condition: (test) => `if ${test}`,
  forItems: ({ name }, list) => [`for &${name} in &${list}`],
  forRange: (name, from, to) => [`for ${name} in ${from}..${to}`],
  forLetters: (name, letters) => [`for ${name} in ${letters}.chars()`],
};

export function rust(protocol: Protocol): KitTexts {
  const { name, about, constants, records, memory, summary } = protocol;
  const module = name.toLowerCase();
  const main = `${comment(ABOUT.main(summary), '//!')}
mod ${module};

use ${module}::*;

${strategyIn(DIALECT, protocol)}

fn main() {
${Object.entries(memory)
  .map(([array, length]) => `    let mut ${array} = vec![0; ${length}];\n`)
  .join('')}    for state in states() {
        choose(${['&state', ...Object.keys(memory).map((array) => `&mut ${array}`)].join(', ')});
        end_turn();
    }
}
`;
  const structs = blocks(records, ({ name: struct, fields }) => {
    const members = lines(
      fields,
      ([field, type, note]) => `${comment(note, '///')}pub ${snakeCase(field)}: ${typeName(TYPES, type)},`,
      INDENT,
    );
    const copies = fields.every(([, type]) => type.kind !== 'list') ? ' Copy,' : '';
    return `#[derive(Clone,${copies} Debug)]\npub struct ${struct} {\n${members}\n}`;
  });
  const commands = blocks(commandsOf(protocol), (command) => {
    const words = formatOf(command, (parameter) => `{${parameter.name}}`);
    return `${comment(command.about, '///')}pub ${signature(snakeCase(command.name), command.parameters)} {
    ${command.logged ? `eprintln!("${words}")` : `print!("${words} ")`};
}`;
  });
  const readers = blocks(
    records,
    (record) => `fn read_${snakeCase(record.name)}(&mut self) -> ${record.name} {
${lines(record.fields, ([field, type]) => `let ${snakeCase(field)} = ${reading(READERS, type)};`, INDENT)}
    ${record.name} { ${record.fields.map(([field]) => snakeCase(field)).join(', ')} }
}`,
    INDENT,
  );
  const wire = `${comment(`Reads states and writes replies. Your strategy goes in main.rs.\n${about}`, '//!')}#![allow(dead_code)]

use std::io::{stdin, Bytes, Read, StdinLock};
use std::iter::Peekable;

${lines(Object.entries(constants), ([constant, value]) => `pub const ${constant}: i32 = ${value};`)}

${structs}

/// Gives each turn's state until the game ends.
pub fn states() -> impl Iterator<Item = State> {
    let mut input = Input(stdin().lock().bytes().peekable());
    std::iter::from_fn(move || (input.peek() != '-').then(|| input.read_state()))
}

${commands}

/// ${ABOUT.endTurn}
pub fn end_turn() {
    println!();
}

struct Input(Peekable<Bytes<StdinLock<'static>>>);

impl Input {
${readers}

    /// The character that is next. The end of the input counts as the -1 that ends a game.
    fn current(&mut self) -> char {
        match self.0.peek() {
            Some(Ok(byte)) => char::from(*byte),
            _ => '-',
        }
    }

    fn peek(&mut self) -> char {
        while self.current().is_whitespace() {
            self.0.next();
        }
        self.current()
    }

    /// ${ABOUT.skip}
    fn skip(&mut self, letter: char) -> bool {
        self.peek() == letter && self.read_letter() == letter
    }

    fn read_letter(&mut self) -> char {
        let letter = self.peek();
        self.0.next();
        letter
    }

    /// ${ABOUT.suffix}
    fn read_suffix(&mut self) -> i32 {
        let mut value = 0;
        while let Some(digit) = self.current().to_digit(10) {
            value = 10 * value + digit as i32;
            self.0.next();
        }
        value
    }

    fn read_int(&mut self) -> i32 {
        let sign = if self.skip('-') { -1 } else { 1 };
        sign * self.read_suffix()
    }
}
`;
  const manifest = '[package]\nname = "bot"\nversion = "0.1.0"\nedition = "2021"\n';
  return { 'Cargo.toml': manifest, 'src/main.rs': main, [`src/${module}.rs`]: wire };
}
