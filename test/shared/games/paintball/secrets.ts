import { EMPTY, HIDDEN, indexOf, pile, pointAt, SHIELD, TREE } from '../../../../shared/games/paintball/board.ts';
import { paintball } from '../../../../shared/games/paintball/index.ts';

/** Changes the hidden ground, the hidden children, the seed and the other team's private records. */
export function disturb(field, viewer, random) {
  const { cells } = paintball.sight(field, viewer);
  const hidden = random.shuffled(cells.flatMap((cell, index) => (cell === HIDDEN ? [index] : [])));
  for (const index of hidden) field.cells[index] = random.pick([EMPTY, EMPTY, TREE, SHIELD, pile(7)]);

  for (const child of field.children.filter((child) => cells[indexOf(child)] === HIDDEN)) {
    const index = hidden.pop();
    const shield = random.chance(0.5);
    field.cells[index] = EMPTY;
    Object.assign(child, pointAt(index), {
      crouching: random.chance(0.5),
      defending: shield && random.chance(0.5),
      shield,
      launcher: random.pick(['none', 'basic', 'rapid']),
      balls: random.between(0, 100),
    });
    field.events.alerts.push({ child: child.id, reason: 'a secret' });
    field.events.incidents.push({ kind: 'pickup', child: child.id, ...pointAt(index), percent: 0 });
  }

  field.seed = BigInt(random.uint32());
  for (const seat of [0, 1].filter((seat) => seat !== viewer)) {
    field.cleanStreaks[seat] = random.below(50);
    field.alertCounts[seat] += 1;
    field.events.streaks.push(seat);
  }
}
