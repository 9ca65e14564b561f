import type { Random } from '../../random.ts';
import { ADAPTER, CELL_COUNT, type Cell, EMPTY, HIGH_WALL, LOW_WALL, pile, SHIELD, TREE } from './board.ts';
import { flawsOf, writeMap } from './map.ts';

export function generateMap(random: Random): string {
  for (;;) {
    const cells = Array.from({ length: CELL_COUNT }, (): Cell => EMPTY);
    const place = (cell: Cell, count: number): void => {
      for (let placed = 0; placed < count; placed++) {
        const index = random.between(100, (CELL_COUNT - 1) / 2);
        cells[index] = cell;
        cells[CELL_COUNT - 1 - index] = cell;
      }
    };
    for (const obstacle of [TREE, LOW_WALL, HIGH_WALL]) place(obstacle, 12);
    for (const item of [SHIELD, ADAPTER, pile(20), pile(40)]) place(item, 2);
    if (flawsOf(cells).length === 0) return writeMap(cells);
  }
}
