import type { FieldType, ListType } from '../protocol.ts';

/** How a language names the types of fields. */
export interface Types {
  readonly int: string;
  readonly letter: string;
  readonly bool: string;
  readonly text: string;
  readonly counts: string;
  list(item: string): string;
}

/** How a language reads them. */
export interface Readers {
  /** A call of `readInt`, `readSuffix`, `readLetter` or a record's reader. */
  call(name: string): string;
  readonly equals?: string;
  list(type: ListType, item: string): string;
}

export function typeName(types: Types, type: FieldType): string {
  if (type.kind === 'list') return types.list(typeName(types, type.item));
  if (type.kind === 'record') return type.name;
  return type.kind === 'flag' ? types.bool : type.kind === 'letter' ? types.letter : types.int;
}

/** The type of a parameter or a variable. A record keeps its name. */
export function simpleType(types: Omit<Types, 'list'>, type: string): string {
  const { int, letter, bool, text, counts } = types;
  const known: Readonly<Record<string, string>> = { int, letter, bool, text, counts };
  return known[type] ?? type;
}

/** An expression that reads a value of this type. */
export function reading(readers: Readers, type: FieldType): string {
  if (type.kind === 'list') return readers.list(type, reading(readers, type.item));
  if (type.kind === 'flag') return `${readers.call('readLetter')} ${readers.equals ?? '=='} '${type.yes}'`;
  const names = { int: 'readInt', suffix: 'readSuffix', letter: 'readLetter' };
  return readers.call(type.kind === 'record' ? `read${type.name}` : names[type.kind]);
}
