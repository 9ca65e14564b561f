import type { Seat } from '../../../shared/game/seats.ts';
import { distanceSquared } from '../../../shared/games/battlecode/board.ts';
import { isEncampment, sensorRange, UPGRADES } from '../../../shared/games/battlecode/constants.ts';
import type { BattleEvent, EventKind } from '../../../shared/games/battlecode/events.ts';
import type { BattleSight, RobotView } from '../../../shared/games/battlecode/sight.ts';
import type { Snapshot } from '../../viewer/frame.ts';
import { type Focus, focusOn } from './focus.ts';

/** A round is too short to watch anything in, so an event stays on the field for this many. */
export const LIFETIMES: Readonly<Partial<Record<EventKind, number>>> = {
  strike: 1.5,
  starve: 1.5,
  blast: 4,
  spawn: 4,
  lay: 5,
  defuse: 5,
  shot: 6,
  capture: 8,
  nuke: 8,
  upgrade: 20,
  nukeHalfDone: 30,
  death: 60,
};
const SAMPLE_ROUNDS = 5;

export interface RecentEvent extends BattleEvent {
  readonly turn: number;
}

/** One team's figures in one round, for the charts. */
export interface Sample {
  readonly turn: number;
  readonly team: Seat;
  readonly power: number;
  readonly research: number;
  readonly soldiers: number;
}

export interface Memory {
  readonly recent: readonly RecentEvent[];
  readonly samples: readonly Sample[];
  /** Enemy encampments that have been seen, and are now in the fog. */
  readonly outOfSight: readonly RobotView[];
  readonly buildings: readonly RobotView[];
  /** By robot: the angle of a gun's last shot. */
  readonly aims: Readonly<Record<number, number>>;
  readonly focus?: Focus;
}

export type BattleSnapshot = Snapshot<BattleSight, Memory>;

const NOTHING: Memory = { recent: [], samples: [], outOfSight: [], buildings: [], aims: {} };

export function remember(earlier: Memory | undefined, sight: BattleSight): Memory {
  const memory = earlier ?? NOTHING;
  const { turn, events, robots } = sight;
  const shots = events.filter(({ kind, robot }) => kind === 'shot' && robot !== 0);
  const aims = shots.map(({ robot, x, y, toX, toY }) => [robot, Math.atan2(toY - y, toX - x)]);
  const isDue = turn >= (memory.samples.at(-1)?.turn ?? -SAMPLE_ROUNDS) + SAMPLE_ROUNDS;
  return {
    recent: [...memory.recent, ...events.map((event) => ({ ...event, turn }))].filter(
      (event) => turn - event.turn < (LIFETIMES[event.kind] ?? 0),
    ),
    samples: isDue ? [...memory.samples, ...samplesOf(sight)] : memory.samples,
    outOfSight: [...memory.outOfSight, ...memory.buildings].filter((building) => isLostToView(sight, building)),
    buildings: robots.filter(({ type }) => isEncampment(type)),
    aims: aims.length > 0 ? { ...memory.aims, ...Object.fromEntries(aims) } : memory.aims,
    focus: focusOn(memory.focus, sight),
  };
}

export function samplesOf({ turn, teams, robots }: BattleSight): Sample[] {
  return teams.map((view) => ({
    turn,
    team: view.team,
    power: view.banked,
    research: UPGRADES.reduce((sum, upgrade) => sum + view[upgrade], 0),
    soldiers: robots.filter(({ team, type }) => team === view.team && type === 'SOLDIER').length,
  }));
}

function isLostToView({ teams, robots, events }: BattleSight, building: RobotView): boolean {
  if (teams.length !== 1 || building.team === teams[0].team) return false;
  if (events.some(({ kind, robot }) => kind === 'death' && robot === building.id)) return false;
  const range = sensorRange(teams[0]);
  return !robots.some((robot) => robot.team !== building.team && distanceSquared(robot, building) <= range);
}
