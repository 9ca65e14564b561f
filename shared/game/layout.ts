/** `integer` takes one byte when small and suits any safe integer; `float64` is exact and takes eight. */
export type Primitive = 'integer' | 'float64' | 'string' | 'boolean';

type PrimitiveFor<T> = [T] extends [boolean]
  ? 'boolean'
  : [T] extends [number]
    ? 'integer' | 'float64'
    : [T] extends [string]
      ? 'string'
      : never;

export type Columns<Row> = { readonly [Column in keyof Row]-?: PrimitiveFor<Row[Column]> };

type LayoutFor<T> =
  | 'json'
  | 'patches'
  | PrimitiveFor<T>
  | (T extends readonly (infer Item)[]
      ? { readonly list: PrimitiveFor<Item> } | { readonly table: Columns<Item> }
      : never);

/**
 * How each property of a sight travels to a browser. Only what changed is sent: a primitive when it
 * differs, a `list` item by item, and a `table` (a list of flat records) cell by cell. A `json` property
 * goes whole whenever any of it changes, so keep that for what is small or constant. A `patches` property is
 * any JSON value, and each change to it goes as a patch.
 */
export type Layout<S> = { readonly [Name in keyof S]-?: LayoutFor<S[Name]> };

export function layoutEntries(layout: object): [string, PropertyLayout][] {
  return Object.entries(layout);
}

export type PropertyLayout =
  | 'json'
  | 'patches'
  | Primitive
  | { readonly list: Primitive }
  | { readonly table: Readonly<Record<string, Primitive>> };
