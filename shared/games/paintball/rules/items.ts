import { Random } from '../../../game/random.ts';
import {
  ADAPTER,
  asSeenBy,
  BASIC_LAUNCHER,
  ballsIn,
  CELL_COUNT,
  EMPTY,
  FLAGS,
  indexOf,
  neighboursOf,
  pile,
  RAPID_LAUNCHER,
  SHIELD,
} from '../board.ts';
import { childAt, FLAG_COST, MAX_BALLS, teamOf } from '../child.ts';
import { domainsOf } from '../domain.ts';
import { POINTS } from '../events.ts';
import { legalOrders, type Round, report, uncontested } from './orders.ts';

const BALLS_SPILLED = 5;

export function dropItems(round: Round): void {
  const { cells } = round.field;
  for (const { child, command } of uncontested(round, legalOrders(round, 'drop'))) {
    const index = indexOf(command.target);
    if (typeof command.item === 'number') {
      const count = Math.min(command.item, child.balls);
      child.balls -= count;
      cells[index] = pile(ballsIn(cells[index]) + count);
    } else if (command.item === 'shield') {
      child.shield = false;
      child.defending = false;
      cells[index] = SHIELD;
    } else {
      cells[index] = child.launcher === 'basic' ? BASIC_LAUNCHER : RAPID_LAUNCHER;
      child.launcher = 'none';
    }
    report(round, 'drop', child, command.target);
  }
}

export function pickUpItems(round: Round): void {
  const { cells } = round.field;
  for (const { child, command } of uncontested(round, legalOrders(round, 'pickup'))) {
    const index = indexOf(command.target);
    const cell = cells[index];
    cells[index] = EMPTY;
    if (cell === SHIELD) child.shield = true;
    else if (cell === BASIC_LAUNCHER) child.launcher = 'basic';
    else if (cell === RAPID_LAUNCHER || cell === ADAPTER) child.launcher = 'rapid';
    else {
      const count = Math.min(command.count ?? MAX_BALLS, ballsIn(cell), MAX_BALLS - child.balls);
      child.balls += count;
      cells[index] = pile(ballsIn(cell) - count);
    }
    report(round, 'pickup', child, command.target);
  }
}

export function plantFlags(round: Round): void {
  const { field } = round;
  const orders = uncontested(round, legalOrders(round, 'plant'));
  for (const { child, command } of orders) {
    child.balls -= FLAG_COST;
    field.cells[indexOf(command.target)] = FLAGS[teamOf(child.id)];
    field.scores[teamOf(child.id)] += POINTS.plant;
    report(round, 'plant', child, command.target);
  }
  if (orders.length > 0) field.domains = domainsOf(field.cells);
}

/**
 * The draw depends on the seed, the round and the child's cell as its own team sees it, and on
 * nothing else. That keeps it the same when the sides are exchanged.
 */
export function spillBalls(round: Round): void {
  const { seed, turn, cells, children } = round.field;
  for (const child of new Set(round.hits)) {
    const team = teamOf(child.id);
    const seen = asSeenBy(team, child);
    const random = new Random(seed, turn * CELL_COUNT + indexOf(seen));
    const places = neighboursOf(seen)
      .map((point) => asSeenBy(team, point))
      .filter((point) => cells[indexOf(point)] === EMPTY || ballsIn(cells[indexOf(point)]) > 0)
      .filter((point) => !childAt(children, point));

    for (const hit of round.hits) {
      if (hit !== child || child.balls === 0 || places.length === 0) continue;
      const place = random.pick(places);
      const count = Math.min(BALLS_SPILLED, child.balls);
      child.balls -= count;
      cells[indexOf(place)] = pile(ballsIn(cells[indexOf(place)]) + count);
      report(round, 'spill', child, place, 100);
    }
  }
}
