import { errorAt } from '../../base/errors.ts';
import { alternatives, plural, quote } from '../../base/text.ts';
import { perSeat, type Seat } from '../../game/seats.ts';
import { type Board, type Point, pointOf, type Size } from './board.ts';
import { NEUTRAL, type Owner, ROBOT_TYPES, type RobotType, TEAM_NAMES } from './constants.ts';
import { HashOrder } from './hash-order.ts';
import { readXml, type XmlElement } from './xml.ts';

export const MAP_SIDE = { min: 20, max: 70 } as const;
/** For a map that says `constraints="false"`. */
const UNCONSTRAINED_SIDE = { min: 1, max: 128 } as const;
const SEED = { min: -0x8000_0000, max: 0x7fff_ffff, default: 6370 } as const;
const ROUNDS = { min: 1, max: 10_000, default: 10_000 } as const;
const OWNERS = { A: 0, B: 1, NEUTRAL } as const;

export interface Placement extends Point {
  readonly team: Seat;
  readonly type: RobotType;
}

/** Mines and robots are listed as the game sets them up: column by column. */
export interface BattleMap {
  readonly board: Board;
  readonly seed: number;
  readonly mines: readonly { readonly square: number; readonly owner: Owner }[];
  readonly robots: readonly Placement[];
}

/** What a character of the grid stands for. */
interface Tile {
  readonly ground?: 'void' | 'encampment';
  readonly mine?: Owner;
  readonly robot?: Omit<Placement, keyof Point>;
}

export function readMap(text: string): BattleMap {
  const root = readXml(text).find((element) => element.name === 'map');
  if (!root) throw errorAt(1, 'there is no <map> element: a Battlecode map is an XML file');
  const side = root.attributes.get('constraints') === 'false' ? UNCONSTRAINED_SIDE : MAP_SIDE;
  const size = { width: readInteger(root, 'width', side), height: readInteger(root, 'height', side) };
  const game = root.children.find((child) => child.name === 'game');
  const data = childOf(root, 'data');
  const tiles = readGrid(data, size, readLegend(childOf(root, 'symbols')));

  const squares = [...tiles.keys()].sort((a, b) => (a % size.width) - (b % size.width));
  const robots = squares.flatMap((square) => {
    const { robot } = tiles[square];
    return robot ? { ...robot, ...pointOf(size, square) } : [];
  });
  const mines = squares.flatMap((square) => {
    const owner = tiles[square].mine;
    return owner === undefined ? [] : { square, owner };
  });
  const encampments = new HashOrder(size);
  for (const square of squares) if (tiles[square].ground === 'encampment') encampments.add(square);

  const board = {
    ...size,
    roundLimit: game ? readInteger(game, 'rounds', ROUNDS) : ROUNDS.default,
    hqs: perSeat((team) => findHq(robots, team, data.line)),
    voids: squares.filter((square) => tiles[square].ground === 'void'),
    encampments: encampments.squares(),
  };
  return { board, seed: game ? readInteger(game, 'seed', SEED) : SEED.default, mines, robots };
}

function findHq(robots: readonly Placement[], team: Seat, line: number): Point {
  const hqs = robots.filter((robot) => robot.team === team && robot.type === 'HQ');
  if (hqs.length !== 1) throw errorAt(line, `team ${TEAM_NAMES[team]} has ${plural(hqs.length, 'HQ')}, but needs one`);
  return { x: hqs[0].x, y: hqs[0].y };
}

function readLegend(symbols: XmlElement): Map<string, Tile> {
  const legend = new Map<string, Tile>();
  for (const symbol of symbols.children.filter((child) => child.name === 'symbol')) {
    const character = attributeOf(symbol, 'character');
    if (character.length !== 1) throw errorAt(symbol.line, `a symbol is one character, not ${quote(character)}`);
    legend.set(character, readTile(symbol));
  }
  return legend;
}

function readTile(symbol: XmlElement): Tile {
  const type = readChoice(symbol, 'type', ['TERRAIN', 'MINE', 'ENCAMPMENT', ...ROBOT_TYPES]);
  if (type === 'TERRAIN') return readChoice(symbol, 'terrain', ['LAND', 'VOID']) === 'VOID' ? { ground: 'void' } : {};
  const team = readOwner(symbol, 'team');
  if (type === 'MINE') return { mine: team };

  const mine = symbol.attributes.has('mine') ? readOwner(symbol, 'mine') : undefined;
  const isBase = type === 'ENCAMPMENT' || type === 'HQ';
  if (team !== NEUTRAL) return { mine, robot: { team, type: isBase ? 'HQ' : type } };
  if (!isBase) throw errorAt(symbol.line, `a ${type} cannot be NEUTRAL: give it to team A or B`);
  return { mine, ground: 'encampment' };
}

/** The tiles, row by row. */
function readGrid(data: XmlElement, { width, height }: Size, legend: ReadonlyMap<string, Tile>): Tile[] {
  const clean = (row: string): string => (legend.has(' ') ? row : row.trim()).replaceAll('\t', '');
  const rows = data.texts
    .flatMap(({ line, text }) => text.split('\n').map((row, below) => ({ line: line + below, row: clean(row) })))
    .filter(({ row }) => row.trim() !== '' || row.length === width);
  if (rows.length !== height) throw errorAt(data.line, `${plural(rows.length, 'row')}, but the height is ${height}`);

  return rows.flatMap(({ line, row }) => {
    if (row.length !== width) throw errorAt(line, `${plural(row.length, 'square')}, but the width is ${width}`);
    return row.split('').map((character, x) => {
      const tile = legend.get(character);
      if (!tile) throw errorAt(line, `${quote(character)} is not declared in <symbols>`, x + 1);
      return tile;
    });
  });
}

function childOf(parent: XmlElement, name: string): XmlElement {
  const child = parent.children.find((element) => element.name === name);
  if (!child) throw errorAt(parent.line, `<${parent.name}> needs a <${name}> element`);
  return child;
}

function attributeOf(element: XmlElement, name: string): string {
  const value = element.attributes.get(name);
  if (value === undefined) throw errorAt(element.line, `<${element.name}> needs the attribute ${name}`);
  return value;
}

function readInteger(
  element: XmlElement,
  name: string,
  limits: { min: number; max: number; default?: number },
): number {
  if (limits.default !== undefined && !element.attributes.has(name)) return limits.default;
  const text = attributeOf(element, name).trim();
  const value = /^[-+]?\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= limits.min && value <= limits.max) return value;
  throw errorAt(element.line, `${name} must be a whole number from ${limits.min} to ${limits.max}, not ${quote(text)}`);
}

function readChoice<const Choice extends string>(
  element: XmlElement,
  name: string,
  choices: readonly Choice[],
): Choice {
  const text = attributeOf(element, name);
  const choice = choices.find((known) => known === text);
  if (!choice) throw errorAt(element.line, `${name} must be ${alternatives(choices)}, not ${quote(text)}`);
  return choice;
}

function readOwner(element: XmlElement, name: string): Owner {
  return OWNERS[readChoice(element, name, [...TEAM_NAMES, 'NEUTRAL'])];
}
