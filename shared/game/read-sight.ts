import type { Game, Sight } from './contract.ts';
import { type Field, fieldsOf } from './layout.ts';

/** The decoded form of a sight in a room's state. */
export type SightNode = Readonly<Record<string, unknown>>;

const parsed = new WeakMap<SightNode, Map<string, { text: string; value: unknown }>>();

/** Copies a sight out of a room's state, as plain data that later patches leave alone. */
export function readSight(game: Game, node: SightNode): Sight {
  const fields = fieldsOf(game.layout).map(([name, field]) => [name, readField(node, name, field)]);
  return Object.fromEntries(fields);
}

function readField(node: SightNode, name: string, field: Field): unknown {
  const value = node[name];
  if (field === 'json') return readJson(node, name, String(value));
  if (typeof field === 'string') return value;
  if ('list' in field) return [...(value as Iterable<unknown>)];

  const rows: Record<string, unknown>[] = [];
  for (const column of Object.keys(field.table)) {
    [...(value as Record<string, Iterable<unknown>>)[column]].forEach((cell, row) => {
      rows[row] ??= {};
      rows[row][column] = cell;
    });
  }
  return rows;
}

/** A field that has not changed gives the very same value, so a scene can keep what it drew from it. */
function readJson(node: SightNode, name: string, text: string): unknown {
  const fields = parsed.get(node) ?? new Map<string, { text: string; value: unknown }>();
  parsed.set(node, fields);
  if (fields.get(name)?.text !== text) fields.set(name, { text, value: text === '' ? undefined : JSON.parse(text) });
  return fields.get(name)?.value;
}
