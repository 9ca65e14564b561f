import { type ArraySchema, Encoder, type FieldBuilder, type Schema, schema, t } from '@colyseus/schema';
import type { Game, Sight } from './contract.ts';
import { layoutEntries, type Primitive, type PropertyLayout } from './layout.ts';
import { PatchLog } from './patch-log.ts';

// A state that outgrows the buffer reaches late joiners wrong. Pages that are never written cost nothing.
Encoder.BUFFER_SIZE = 2 ** 20;

type Node = Record<string, unknown>;
type Builder = FieldBuilder<unknown, boolean, boolean>;

const schemas = new WeakMap<Game, new () => Schema>();

const WIRE_TYPES = { integer: 'number', float64: 'float64', string: 'string', boolean: 'boolean' } as const;

/**
 * The schema for a game's sights. Schema objects take their ids from one counter for the whole room, so
 * making one in mid-match would show in every viewer's bytes. This has a fixed set of them: a table is
 * stored as one list of primitives for each column.
 */
export function sightSchema(game: Game): new () => Schema {
  const known = schemas.get(game) ?? describeSights(game);
  schemas.set(game, known);
  return known;
}

function describeSights(game: Game): new () => Schema {
  const list = (item: Primitive): Builder => t.array(WIRE_TYPES[item]);
  const builderOf = (layout: PropertyLayout): Builder => {
    if (layout === 'patches') return list('string');
    if (typeof layout === 'string') return t[layout === 'json' ? 'string' : WIRE_TYPES[layout]]();
    return 'list' in layout ? list(layout.list) : t.ref(schema(mapValues(layout.table, list)));
  };
  return schema(mapValues(Object.fromEntries(layoutEntries(game.layout)), builderOf));
}

function mapValues<T>(record: Readonly<Record<string, T>>, change: (value: T) => Builder): Record<string, Builder> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}

/** Keeps one node of a room's state equal to the latest sight, touching only what has changed. */
export class Mirror {
  private shown: Node = {};
  private readonly logs: Record<string, PatchLog> = {};

  constructor(
    private readonly game: Game,
    private readonly node: Node,
  ) {}

  show(sight: Sight): void {
    const next: Node = { ...sight };
    for (const [name, layout] of layoutEntries(this.game.layout)) {
      if (name in this.shown && next[name] === this.shown[name]) continue;
      if (layout === 'json') this.node[name] = JSON.stringify(next[name]) ?? '';
      else if (layout === 'patches') this.updateLog(name, next[name]);
      else if (typeof layout === 'string') this.node[name] = next[name];
      else if ('list' in layout)
        update(this.node[name], this.shown[name] as unknown[] | undefined, next[name] as unknown[]);
      else this.updateTable(name, Object.keys(layout.table), next[name] as Node[]);
    }
    this.shown = next;
  }

  private updateLog(name: string, value: unknown): void {
    this.logs[name] ??= new PatchLog();
    const log = this.logs[name];
    const before = log.texts;
    log.write(value);
    update(this.node[name], before, log.texts);
  }

  private updateTable(name: string, columns: readonly string[], rows: readonly Node[]): void {
    const before = this.shown[name] as Node[] | undefined;
    for (const column of columns) {
      const cellOf = (row: Node): unknown => row[column];
      update((this.node[name] as Node)[column], before?.map(cellOf), rows.map(cellOf));
    }
  }
}

/** Compares with the plain `before`, as reading a schema list goes through a proxy. */
function update(node: unknown, before: readonly unknown[] = [], after: readonly unknown[]): void {
  const list = node as ArraySchema<unknown>;
  for (let length = before.length; length > after.length; length--) list.pop();
  for (let index = 0; index < after.length; index++) {
    if (index >= before.length) list.push(after[index]);
    else if (after[index] !== before[index]) list[index] = after[index];
  }
}
