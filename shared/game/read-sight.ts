import type { Game, Sight } from './contract.ts';
import { layoutEntries, type PropertyLayout } from './layout.ts';
import { PatchReader } from './patch-log.ts';

/** The decoded form of a sight in a room's state. */
export type SightNode = Readonly<Record<string, unknown>>;

const parsed = new WeakMap<SightNode, Map<string, { text: string; value: unknown }>>();
const patchReaders = new WeakMap<object, PatchReader>();

/** Copies a sight out of a room's state, as plain data that later patches leave alone. */
export function readSight(game: Game, node: SightNode): Sight {
  const properties = layoutEntries(game.layout).map(([name, layout]) => [name, readProperty(node, name, layout)]);
  return Object.fromEntries(properties);
}

function readProperty(node: SightNode, name: string, layout: PropertyLayout): unknown {
  const value = node[name];
  if (layout === 'json') return readCachedJson(node, name, String(value));
  if (layout === 'patches') return readPatches(value as Iterable<string>);
  if (typeof layout === 'string') return value;
  if ('list' in layout) return [...(value as Iterable<unknown>)];

  const rows: Record<string, unknown>[] = [];
  for (const column of Object.keys(layout.table)) {
    [...(value as Record<string, Iterable<unknown>>)[column]].forEach((cell, row) => {
      rows[row] ??= {};
      rows[row][column] = cell;
    });
  }
  return rows;
}

function readPatches(log: Iterable<string>): unknown {
  const reader = patchReaders.get(log) ?? new PatchReader();
  patchReaders.set(log, reader);
  return reader.read([...log]);
}

/** A property that has not changed gives the very same value, so a scene can keep what it drew from it. */
function readCachedJson(node: SightNode, name: string, text: string): unknown {
  const properties = parsed.get(node) ?? new Map<string, { text: string; value: unknown }>();
  parsed.set(node, properties);
  if (properties.get(name)?.text !== text)
    properties.set(name, { text, value: text === '' ? undefined : JSON.parse(text) });
  return properties.get(name)?.value;
}
