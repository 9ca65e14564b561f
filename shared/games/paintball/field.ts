import type { Outcome, Setup } from '../../game/contract.ts';
import type { Seat } from '../../game/seats.ts';
import { leader, type Pair, perSeat } from '../../game/seats.ts';
import type { Cell } from './board.ts';
import { type Child, startingChildren } from './child.ts';
import { type Events, noEvents } from './events.ts';
import type { FieldMap } from './map.ts';

/** The whole truth about a game. */
export interface Field {
  readonly seed: bigint;
  readonly turns: number;
  turn: number;
  readonly cells: Cell[];
  readonly children: Child[];
  readonly scores: Pair<number>;
  /** Rounds in a row in which none of the team's children was painted. */
  readonly cleanStreaks: Pair<number>;
  readonly alertCounts: Pair<number>;
  /** The indices of each team's cells. Replaced whenever a flag is planted. */
  domains: Readonly<Pair<readonly number[]>>;
  /** What happened in the latest round. */
  events: Events;
}

export type FieldOptions = { turns: number };

export function startField({ map, options, seed }: Setup<{ map: FieldMap; options: FieldOptions }>): Field {
  return {
    seed,
    turns: options.turns,
    turn: 0,
    cells: [...map],
    children: startingChildren(),
    scores: [0, 0],
    cleanStreaks: [0, 0],
    alertCounts: [0, 0],
    domains: [[], []],
    events: noEvents(),
  };
}

export function cloneField(field: Field): Field {
  return {
    ...field,
    cells: [...field.cells],
    children: field.children.map((child) => ({ ...child })),
    scores: [...field.scores],
    cleanStreaks: [...field.cleanStreaks],
    alertCounts: [...field.alertCounts],
  };
}

export function outcomeOf(field: Field): Outcome<Seat> {
  const domain = perSeat((seat) => field.domains[seat].length);
  const byScore = leader(field.scores);
  const winner = byScore ?? leader(domain);
  const tieBreak = winner === null ? 'equal score and domain' : 'equal score, larger domain';
  return {
    winner,
    reason: byScore === null ? tieBreak : 'higher score',
    scores: [...field.scores],
    alerts: [...field.alertCounts],
    figures: { domain },
  };
}

export function digestOf(field: Field): string {
  const children = field.children.map((child) =>
    [child.x, child.y, child.crouching, child.defending, child.shield, child.launcher, child.balls].join(),
  );
  return [field.turn, field.scores, field.cleanStreaks, field.cells, ...children].join(';');
}
