import { alternatives, shorten } from '../base/text.ts';
import type { Grid, Picture, Shape, Shapes } from './view.ts';

type Rule = readonly [fits: (value: unknown) => boolean, wanted: string];

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const isLength = (value: unknown): boolean => Number.isFinite(value) && Number(value) >= 0;
const isText = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
const isListOf = (value: unknown, fits: Rule[0]): value is unknown[] => Array.isArray(value) && value.every(fits);
const isPoint = (value: unknown): boolean =>
  isObject(value) && [value.x ?? value[0], value.y ?? value[1]].every(Number.isFinite);

/** Only a browser knows its colours, so elsewhere any string passes for one. */
declare const CSS: { supports(property: string, value: string): boolean } | undefined;

const colours = new Set<unknown>();

function isColour(value: unknown): boolean {
  if (typeof CSS === 'undefined') return typeof value === 'string';
  if (!colours.has(value) && typeof value === 'string' && CSS.supports('color', value)) colours.add(value);
  return colours.has(value);
}

function isPaint(value: unknown): boolean {
  const list = isObject(value) ? (value.radial ?? value) : [value];
  return isListOf(list, isColour) && list.length > 0;
}

const NUMBER: Rule = [Number.isFinite, 'a number'];
const LENGTH: Rule = [isLength, 'a number, 0 or more'];
const EXTENT: Rule = [(value) => isLength(value) && value !== 0, 'a number above 0'];
const SIZE: Rule = [(value) => isLength(value) || (isListOf(value, isLength) && value.length === 2), 'a length or two'];
const COLOUR: Rule = [isColour, 'a colour'];
const PAINT: Rule = [isPaint, 'a colour, a list of colours or { radial: colours }'];
const TEXT: Rule = [isText, 'a string or a number'];
const POINTS: Rule = [(value) => isListOf(value, isPoint), 'a list of [x, y] or { x, y }'];
const FUNCTION: Rule = [(value) => typeof value === 'function', 'a function'];

const KINDS: Readonly<Record<string, Rule>> = {
  rect: SIZE,
  circle: SIZE,
  line: POINTS,
  polygon: POINTS,
  path: [(value) => typeof value === 'string', 'a string'],
  text: TEXT,
  sprite: [(value) => String(value).startsWith('data:'), "an imported file, as in import ship from './ship.svg'"],
  card: [(value) => value === null || isText(value), 'a string, a number or null'],
  group: [() => true, 'shapes'],
  grid: [(value) => isListOf(value, (row) => typeof row === 'string' || Array.isArray(row)), 'a list of rows'],
  fog: FUNCTION,
};

const PROPERTIES: Readonly<Record<string, Rule | undefined>> = {
  ...{ x: NUMBER, y: NUMBER, rotation: NUMBER, scale: LENGTH, opacity: LENGTH, id: TEXT, select: TEXT },
  ...{ fill: PAINT, stroke: COLOUR, strokeWidth: LENGTH, dash: LENGTH, shadow: LENGTH, glow: COLOUR, colour: COLOUR },
  ...{ radius: LENGTH, size: SIZE, margin: LENGTH, background: PAINT, label: FUNCTION, hint: TEXT },
  align: [(value) => ['left', 'centre', 'right'].includes(String(value)), '"left", "centre" or "right"'],
  origin: [(value) => ['cell', 'centre'].includes(String(value)), '"cell" or "centre"'],
};

/** A canvas draws nothing for most wrong values, which would leave an author guessing. */
export function checkPicture(picture: Picture): void {
  if (!isObject(picture) || Array.isArray(picture))
    throw new Error(`a view must return { width, height, shapes }, not ${show(picture)}`);
  checkProperties('the picture', picture, { width: EXTENT, height: EXTENT });
}

export function checkShape(shape: Shape, path: readonly number[]): void {
  const where = placeOf(path);
  const kinds = isObject(shape) ? Object.keys(shape).filter((name) => name in KINDS) : [];
  if (kinds.length !== 1)
    throw new Error(`${where} is ${show(shape)}, but a shape has exactly one of ${alternatives(Object.keys(KINDS))}`);
  const [kind] = kinds;
  checkProperties(where, shape, { [kind]: KINDS[kind], ...(kind === 'grid' && { tiles: [isObject, 'an object'] }) });
}

/** Checks every shape, without drawing any. */
export function checkShapes(shapes: Shapes, path: readonly number[] = []): void {
  if (!shapes) return;
  if (isList(shapes)) {
    for (const [index, inner] of shapes.entries()) checkShapes(inner, [...path, index]);
    return;
  }
  checkShape(shapes, path);
  if ('group' in shapes) checkShapes(shapes.group, path);
  else if ('grid' in shapes) checkShapes(cellsOf(shapes), path);
  else checkPainted(shapes, path);
}

/** A page draws such a shape in white, which its author cannot have meant. */
function checkPainted(shape: Shape, path: readonly number[]): void {
  if (['fog', 'sprite', 'card', 'fill', 'stroke'].some((name) => name in shape)) return;
  const stray = ['colour', 'color'].find((name) => name in shape);
  if (stray) throw new Error(`${placeOf(path)}: a shape has no ${stray}: write fill, or stroke for its outline`);
}

function placeOf(path: readonly number[]): string {
  return `shapes${path.map((index) => `[${index}]`).join('')}`;
}

export function isList(shapes: Shapes): shapes is readonly Shapes[] {
  return Array.isArray(shapes);
}

export function cellsOf({ grid, tiles }: Grid): Shapes {
  return grid.map((row, y) =>
    [...row].map((cell, x) => {
      const tile = Object.hasOwn(tiles, String(cell)) && tiles[String(cell)];
      return { x, y, group: typeof tile === 'function' ? tile(x, y) : tile };
    }),
  );
}

function checkProperties(where: string, holder: object, required: Readonly<Record<string, Rule>>): void {
  const values: Record<string, unknown> = { ...holder };
  for (const name of Object.keys({ ...required, ...values })) {
    const rule = required[name] ?? (values[name] === undefined ? undefined : PROPERTIES[name]);
    if (rule && !rule[0](values[name]))
      throw new Error(`${where}: ${name} must be ${rule[1]}, not ${show(values[name])}`);
  }
}

function show(value: unknown): string {
  return shorten(typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : String(value), 80);
}
