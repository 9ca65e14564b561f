/** The first of the items that cost least, if that is less than `limit`. */
export function leastBy<Item>(
  items: Iterable<Item>,
  costOf: (item: Item) => number,
  limit = Number.POSITIVE_INFINITY,
): Item | undefined {
  let best: Item | undefined;
  let least = limit;
  for (const item of items) {
    const cost = costOf(item);
    if (cost < least) [best, least] = [item, cost];
  }
  return best;
}

/** A flood fill: the cells that can be reached from `start`, itself included, by going on to the `exits` of each. */
export function reachableFrom(start: number, exits: (cell: number) => readonly number[]): Set<number> {
  const reached = new Set([start]);
  for (const cell of reached) for (const next of exits(cell)) reached.add(next);
  return reached;
}
