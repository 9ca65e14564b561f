import type { Sight } from '../../game/contract.ts';
import type { Layout } from '../../game/layout.ts';
import type { Seat } from '../../game/seats.ts';
import type { Board, Point } from './board.ts';
import { NO_MINE, type Research, type RobotType } from './constants.ts';
import { type BattleEvent, EVENT_COLUMNS } from './events.ts';
import type { Mine } from './minefield.ts';

/** What a soldier is busy with. It has `moveDelay` turns to go. */
export type Job = '' | 'lay' | 'defuse' | 'capture';

/** The very same object from one sight to the next, for as long as the robot does not change. */
export interface RobotView extends Point {
  readonly id: number;
  readonly team: Seat;
  readonly type: RobotType;
  readonly energon: number;
  readonly shields: number;
  /** The movement and attack timers. A robot is active when both are 0. */
  readonly moveDelay: number;
  readonly attackDelay: number;
  /** Blank for an enemy. */
  readonly job: Job;
  readonly hat: boolean;
}

/** A team's own affairs, with its points of research under each upgrade's name. */
export interface TeamView extends Readonly<Research> {
  readonly team: Seat;
  /** Now, which for the acting robot is after its upkeep. */
  readonly power: number;
  /** At the end of the latest round, after decay. */
  readonly banked: number;
  readonly captureCost: number;
  readonly spawnDelay: number;
  readonly enemyNukeHalfDone: boolean;
}

/** A robot at the end of the latest round: the bytecodes of its turn, and its three indicator strings. */
export interface Report {
  readonly id: number;
  readonly bytecodes: number;
  readonly first: string;
  readonly second: string;
  readonly third: string;
}

/** What a team's players are started with. */
export interface Briefing {
  readonly team: Seat;
  /** For `Math.random` and `new Random()`: a signed 32-bit number. */
  readonly seed: number;
  /** The 32 longs that the team wrote in the previous game, in decimal. */
  readonly memory: readonly string[];
  readonly debugMethods: boolean;
  /** The `bc.testing.` options, by their full names. */
  readonly properties: Readonly<Record<string, string>>;
}

/**
 * `turn` is the number of the round being played. `scores` is the energon of the HQs; of an enemy's, as it
 * was last sensed. The lists are the very same from one sight to the next until they change, apart from
 * `scores`, `teams` and `robots`.
 */
export interface BattleSight extends Sight {
  /** When time is up: the `rounds` option stops the game, or the HQs begin to wear down. */
  readonly turns: number;
  readonly board: Board;
  /** Null for spectators. */
  readonly briefing: Briefing | null;
  /** The id of the robot whose turn it is, if that is the viewer's, and otherwise 0. */
  readonly actor: number;
  /** Whether its upkeep was paid in power and not in energon. It runs either way. */
  readonly powered: boolean;
  /** Its 64 control bits, in decimal. */
  readonly controlBits: string;
  /** Just the viewer's own team; both for the full view, and none for the public. */
  readonly teams: readonly TeamView[];
  /** Allies and sensed enemies, in creation order. */
  readonly robots: readonly RobotView[];
  /** By square: the owner of a known mine, or -1. */
  readonly mines: readonly Mine[];
  /** By square: keys that sort the known mines into Java 6's order. Empty for spectators. See `minesInOrder`. */
  readonly mineOrder: readonly number[];
  /**
   * Channel, value, channel, value: what either team wrote to the radio since this team's last step, that
   * step included, oldest first. Applying these at every step keeps a copy of the radio. Empty for spectators.
   */
  readonly radio: readonly number[];
  /** Channel, value, and so on: the answers to the `listen` calls of this team's last step. */
  readonly heard: readonly number[];
  /** Those of the latest complete round. */
  readonly events: readonly BattleEvent[];
  /** For the robots of the teams in `teams`. */
  readonly reports: readonly Report[];
}

export const layout: Layout<BattleSight> = {
  turn: 'integer',
  scores: { list: 'integer' },
  board: 'json',
  briefing: 'json',
  actor: 'integer',
  powered: 'boolean',
  controlBits: 'string',
  teams: {
    table: {
      team: 'integer',
      power: 'float64',
      banked: 'float64',
      captureCost: 'integer',
      spawnDelay: 'integer',
      enemyNukeHalfDone: 'boolean',
      FUSION: 'integer',
      VISION: 'integer',
      DEFUSION: 'integer',
      PICKAXE: 'integer',
      NUKE: 'integer',
    },
  },
  robots: {
    table: {
      id: 'integer',
      team: 'integer',
      type: 'string',
      x: 'integer',
      y: 'integer',
      energon: 'float64',
      shields: 'float64',
      moveDelay: 'integer',
      attackDelay: 'integer',
      job: 'string',
      hat: 'boolean',
    },
  },
  mines: { list: 'integer' },
  mineOrder: { list: 'integer' },
  radio: { list: 'integer' },
  heard: { list: 'integer' },
  events: { table: EVENT_COLUMNS },
  reports: { table: { id: 'integer', bytecodes: 'integer', first: 'string', second: 'string', third: 'string' } },
  turns: 'integer',
};

/** The robot whose turn it is. Takes a sight of the team that is to move. */
export function actorOf({ robots, actor }: BattleSight): RobotView {
  const robot = robots.find(({ id }) => id === actor);
  if (!robot) throw new Error('no robot of this team is to move');
  return robot;
}

export function isActive(robot: Pick<RobotView, 'moveDelay' | 'attackDelay'>): boolean {
  return robot.moveDelay === 0 && robot.attackDelay === 0;
}

/** The squares of a team's known mines, as `senseMineLocations` lists them. */
export function minesInOrder({ mines, mineOrder }: BattleSight): number[] {
  const squares: number[] = [];
  for (let square = 0; square < mines.length; square++) if (mines[square] !== NO_MINE) squares.push(square);
  return squares.sort((a, b) => mineOrder[a] - mineOrder[b]);
}
