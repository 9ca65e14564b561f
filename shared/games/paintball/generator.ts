import type { Random } from '../../game/random.ts';
import {
  ADAPTER,
  CELL_COUNT,
  type Cell,
  EMPTY,
  indexOf,
  onField,
  type Point,
  pile,
  pointAt,
  SHIELD,
  SIZE,
  SYMBOLS,
  stepCount,
} from './board.ts';
import { flawsOf, writeMap } from './map.ts';
import {
  bunker,
  CENTREPIECES,
  copse,
  type Drawing,
  fort,
  grove,
  hedgerow,
  lane,
  orchard,
  type Structure,
} from './structures.ts';

/** What each kind of field is built from, the largest first so that they find room. */
const THEMES: readonly (readonly Structure[])[] = [
  [fort, fort, fort, bunker, bunker, hedgerow, bunker, copse, copse],
  [grove, grove, grove, grove, bunker, copse, copse, copse, copse, copse],
  [orchard, orchard, hedgerow, hedgerow, hedgerow, hedgerow, bunker, copse],
  [lane, lane, lane, fort, bunker, bunker, copse, copse],
  [fort, grove, lane, hedgerow, hedgerow, bunker, copse, copse],
];

/** Nothing is built this near a starting corner. */
const CAMP_SIZE = 5;
/** Clear cells between two structures. */
const MARGIN = 1;
const PLACING_TRIES = 60;

/** A field under construction. Whatever is done to a cell is also done to its twin. */
interface Site {
  readonly cells: Cell[];
  readonly claimed: Set<number>;
  /** The structures' places for items, one of each pair of twins. */
  readonly niches: Point[];
}

export function generateMap(random: Random): string {
  for (;;) {
    const site: Site = { cells: Array.from({ length: CELL_COUNT }, () => EMPTY), claimed: new Set(), niches: [] };
    claim(site, { x: 0, y: 0 }, CAMP_SIZE);
    const centrepiece = turned(random.pick(CENTREPIECES), random);
    build(site, centrepiece, { x: (SIZE - centrepiece.length) / 2, y: (SIZE - centrepiece[0].length) / 2 });
    for (const structure of random.pick(THEMES)) buildAnywhere(site, turned(structure(random), random), random);
    placeItems(site, random);
    if (flawsOf(site.cells).length === 0) return writeMap(site.cells);
  }
}

/** One of the drawing's eight turns and reflections. */
function turned(drawing: Drawing, random: Random): Drawing {
  let rows = drawing.map((row) => [...row]);
  if (random.chance(0.5)) rows.reverse();
  if (random.chance(0.5)) for (const row of rows) row.reverse();
  if (random.chance(0.5)) rows = rows[0].map((_, column) => rows.map((row) => row[column]));
  return rows.map((row) => row.join(''));
}

function cellsOf(drawing: Drawing, corner: Point): (Point & { symbol: string })[] {
  return drawing.flatMap((row, x) => [...row].map((symbol, y) => ({ x: corner.x + x, y: corner.y + y, symbol })));
}

function buildAnywhere(site: Site, drawing: Drawing, random: Random): void {
  for (let tries = 0; tries < PLACING_TRIES; tries++) {
    const x = random.between(1, SIZE - 1 - drawing.length);
    const y = random.between(1, SIZE - 1 - drawing[0].length);
    // The centrepiece holds the middle, so a structure that fits cannot meet its own twin.
    if (cellsOf(drawing, { x, y }).some((point) => site.claimed.has(indexOf(point)))) continue;
    build(site, drawing, { x, y });
    return;
  }
}

function build(site: Site, drawing: Drawing, corner: Point): void {
  for (const cell of cellsOf(drawing, corner)) {
    claim(site, cell, MARGIN);
    const twin = CELL_COUNT - 1 - indexOf(cell);
    if (cell.symbol !== '?') put(site, cell, SYMBOLS.indexOf(cell.symbol));
    else if (!site.niches.some((niche) => indexOf(niche) === twin)) site.niches.push(cell);
  }
}

function claim(site: Site, centre: Point, reach: number): void {
  for (let x = centre.x - reach; x <= centre.x + reach; x++) {
    for (let y = centre.y - reach; y <= centre.y + reach; y++) {
      if (onField({ x, y })) site.claimed.add(indexOf({ x, y })).add(CELL_COUNT - 1 - indexOf({ x, y }));
    }
  }
}

function put({ cells }: Site, point: Point, cell: Cell): void {
  cells[indexOf(point)] = cell;
  cells[CELL_COUNT - 1 - indexOf(point)] = cell;
}

/** The best items go to the niches nearest the middle, where both teams can reach them. */
function placeItems(site: Site, random: Random): void {
  const middle = pointAt((CELL_COUNT - 1) / 2);
  const niches = site.niches.toSorted((a, b) => stepCount(a, middle) - stepCount(b, middle));
  const open = site.cells.flatMap((_, index) => (site.claimed.has(index) ? [] : [pointAt(index)]));
  const places = [...niches, ...random.shuffled(open)];
  const items = [
    ...random.shuffled([ADAPTER, SHIELD]),
    ...random.shuffled([pile(50), pile(40), random.pick([ADAPTER, SHIELD])]),
    ...Array.from({ length: random.between(2, 4) }, () => pile(5 * random.between(3, 6))),
  ];
  for (const [rank, item] of items.slice(0, places.length).entries()) put(site, places[rank], item);
}
