import { perSeat, type Seat } from '../../../../shared/game/seats.ts';
import { along, type Point, samePoint, stepCount } from '../../../../shared/games/paintball/board.ts';
import { type Child, lineOf, TEAM_SIZE, teamOf } from '../../../../shared/games/paintball/child.ts';
import { type Command, commandAsSeenBy, IDLE, type Move } from '../../../../shared/games/paintball/commands.ts';
import type { Shot } from '../../../../shared/games/paintball/events.ts';
import { type Field, startField } from '../../../../shared/games/paintball/field.ts';
import { SQUARED_LAUNCH_RANGE } from '../../../../shared/games/paintball/rules/legality.ts';
import { playRound } from '../../../../shared/games/paintball/rules/round.ts';
import type { FieldSnapshot } from '../memory.ts';

const LAUNCH_RANGE = Math.sqrt(SQUARED_LAUNCH_RANGE);

/** Commands in the field's frame, by the id of their child. */
export type Commands = ReadonlyMap<number, Command>;

const OUT_OF_THE_WAY: Point = { x: -99, y: -99 };

export function moveOf(seat: Seat, commands: Commands): Move {
  return Array.from({ length: TEAM_SIZE }, (_, line) =>
    commandAsSeenBy(seat, commands.get(lineOf(seat, line)) ?? IDLE),
  );
}

/** Plays a round by the real rules on what a team knows, with the enemy standing still. */
export function simulate({ sight, memory }: FieldSnapshot, seat: Seat, commands: Commands): Field {
  const field = startField({ map: memory.cells, options: { turns: sight.turns }, seed: 0n, rulesVersion: 1 });
  for (const child of field.children) {
    Object.assign(child, sight.children.find(({ id }) => id === child.id) ?? OUT_OF_THE_WAY);
  }
  playRound(
    field,
    perSeat((team) => (team === seat ? moveOf(seat, commands) : null)),
  );
  return field;
}

export function landingOf({ from, target, step, steps }: Shot): Point {
  return along(from, target, step, steps);
}

/**
 * Where to aim at an enemy. A ball aimed beyond it arrives sooner and may still burst, so this is the
 * farthest target in line that hits it, or else the enemy's own cell.
 */
export function aimAt(snapshot: FieldSnapshot, child: Readonly<Child>, enemy: Point): Point {
  const distance = stepCount(child, enemy);
  for (let steps = LAUNCH_RANGE; steps > distance; steps--) {
    const target = along(child, enemy, steps, distance);
    const { shots } = simulate(snapshot, teamOf(child.id), new Map([[child.id, { verb: 'launch', target }]])).events;
    if (shots.some((shot) => shot.landing !== 'obstacle' && samePoint(landingOf(shot), enemy))) return target;
  }
  return { x: enemy.x, y: enemy.y };
}
