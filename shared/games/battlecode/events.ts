import type { Columns } from '../../game/layout.ts';
import type { Seat } from '../../game/seats.ts';

/**
 * Something that the robot `robot` of `team` did or suffered at `x`, `y`. `toX`, `toY` is the same square
 * unless said otherwise.
 *
 * - `spawn`, `capture`: it came to be; `text` is its type.
 * - `strike`: a soldier hit the enemy at `to`. `shot`: artillery hit `to`. A team that senses the target but
 *   not the gun gets robot 0, with the target as both squares.
 * - `blast`: a mine hurt it. `starve`: it paid its upkeep in energon.
 * - `death`: `text` is its type.
 * - `lay`, `defuse`: a mine came or went at `to`.
 * - `upgrade`: `text` is the upgrade. `nukeHalfDone`. `nuke`: `to` is the HQ that it destroyed.
 * - `hat`, `resign`, `breakpoint`, and `observe` with the match observation as `text`.
 * - `alert`: `text` says which call was illegal, and why.
 */
export interface BattleEvent {
  readonly kind: EventKind;
  readonly team: Seat;
  readonly robot: number;
  readonly x: number;
  readonly y: number;
  readonly toX: number;
  readonly toY: number;
  readonly text: string;
}

/** Who learns of an event besides the robot's team: nobody, an enemy that senses it, or everyone. */
export const AUDIENCES = {
  spawn: 'sensing',
  capture: 'sensing',
  strike: 'sensing',
  shot: 'sensing',
  blast: 'sensing',
  death: 'sensing',
  hat: 'sensing',
  starve: 'team',
  lay: 'team',
  defuse: 'team',
  upgrade: 'team',
  breakpoint: 'team',
  observe: 'team',
  alert: 'team',
  nukeHalfDone: 'everyone',
  nuke: 'everyone',
  resign: 'team',
} as const;

export type EventKind = keyof typeof AUDIENCES;

/** An event, and how much of it the other team may know. */
export interface LoggedEvent {
  readonly event: BattleEvent;
  readonly forEnemy: BattleEvent | undefined;
}

export const EVENT_COLUMNS: Columns<BattleEvent> = {
  kind: 'string',
  team: 'integer',
  robot: 'integer',
  x: 'integer',
  y: 'integer',
  toX: 'integer',
  toY: 'integer',
  text: 'string',
};
