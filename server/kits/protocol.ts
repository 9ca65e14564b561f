/** A game's text protocol and a first strategy, from which a kit is made in each language. */
export interface Protocol {
  /** In the form of a class's name. */
  readonly name: string;
  /** What a bot's author must know about coordinates and replies. */
  readonly about: string;
  readonly constants: Readonly<Record<string, number>>;
  /** Each is used only by those after it. The last is `State`, which is all that a bot is sent in one turn. */
  readonly records: readonly RecordType[];
  /** What a bot can add to its reply. */
  readonly commands: readonly Command[];
  /** The arrays of counts that the strategy keeps from turn to turn, with their lengths. */
  readonly memory: Readonly<Record<string, number>>;
  /** A sentence on what the strategy does. */
  readonly summary: string;
  /** In the notation of strategy.ts. Its last function is `choose`, which takes the state and the memory. */
  readonly strategy: string;
}

export interface RecordType {
  readonly name: string;
  /** In the order in which they are sent. */
  readonly fields: readonly Field[];
}

export type Field = readonly [name: string, type: FieldType, about?: string];

/** A `suffix` is the digits that directly follow a letter, and 0 if there are none. */
export type FieldType =
  | { readonly kind: 'int' | 'suffix' | 'letter' }
  | { readonly kind: 'flag'; readonly yes: string }
  | { readonly kind: 'record'; readonly name: string }
  | ListType;

export interface ListType {
  readonly kind: 'list';
  readonly item: FieldType;
  /** A constant or an earlier field. */
  readonly count: string;
  /** For a language whose arrays have a fixed length, when `count` is a field. */
  readonly most?: number;
  /** The letter that is sent in place of an item that is left out. */
  readonly gap?: string;
}

export const int: FieldType = { kind: 'int' };
export const suffix: FieldType = { kind: 'suffix' };
export const letter: FieldType = { kind: 'letter' };
export const flag = (yes: string): FieldType => ({ kind: 'flag', yes });
export const record = (name: string): FieldType => ({ kind: 'record', name });
export const list = (count: string, item: FieldType, more?: Pick<ListType, 'most' | 'gap'>): FieldType => ({
  kind: 'list',
  count,
  item,
  ...more,
});

export interface Command {
  readonly name: string;
  /** With its parameters in braces: `{x}` is an int, and `{move: letter}` gives another type. */
  readonly words: string;
  readonly about?: string;
  /** Whether it is a line of the log rather than a part of the reply. */
  readonly logged?: boolean;
}

/** Its type is `int`, `bool`, `letter`, `text`, `counts` or the name of a record. */
export interface Parameter {
  readonly name: string;
  readonly type: string;
}

const PARAMETER = /\{(\w+)(?:: (\w+))?\}/g;

const DRAWINGS: readonly Command[] = [
  {
    name: 'drawLine',
    words: '@line {x1} {y1} {x2} {y2} {colour: text}',
    about: 'Draws in the viewer. A colour is "#rrggbb".',
  },
  { name: 'drawBox', words: '@box {x1} {y1} {x2} {y2} {colour: text}' },
  { name: 'drawText', words: '@text {x} {y} {colour: text} {words: text}' },
];

/** The game's commands and the drawings, each with its parameters. */
export function commandsOf({ commands }: Protocol): (Command & { parameters: Parameter[] })[] {
  return [...commands, ...DRAWINGS.map((drawing) => ({ ...drawing, logged: true }))].map((command) => ({
    ...command,
    parameters: [...command.words.matchAll(PARAMETER)].map(([, name, type = 'int']) => ({ name, type })),
  }));
}

/** A command's words, with each parameter as a language's format strings have it. */
export function formatOf({ words }: Command, hole: (parameter: Parameter) => string): string {
  return words.replace(PARAMETER, (_, name: string, type = 'int') => hole({ name, type }));
}

/** The same as the operands of a concatenation, ending in `end`. */
export function piecesOf({ words }: Command, end: string): string[] {
  const pieces = `"${words.replace(PARAMETER, '"\n$1\n"')}${end}"`.split('\n');
  return pieces.filter((piece) => piece !== '""');
}

export function isConstant(name: string): boolean {
  return name === name.toUpperCase();
}
