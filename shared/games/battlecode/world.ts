import { opponent, type Pair, perSeat, type Seat, type Viewer } from '../../game/seats.ts';
import { type Board, type Point, squareOf } from './board.ts';
import { MAX_ENERGON, POWER, type Research, type RobotType, UPGRADES } from './constants.ts';
import type { Coverage } from './coverage.ts';
import { AUDIENCES, type BattleEvent, type EventKind, type LoggedEvent } from './events.ts';
import type { JavaRandom } from './java-random.ts';
import type { Placement } from './map.ts';
import type { Minefield } from './minefield.ts';
import type { JobCall } from './move.ts';
import type { Briefing, Report, RobotView } from './sight.ts';

export interface Robot {
  readonly id: number;
  readonly team: Seat;
  readonly type: RobotType;
  x: number;
  y: number;
  square: number;
  energon: number;
  shields: number;
  moveDelay: number;
  attackDelay: number;
  /** It ends with the movement timer. */
  job: JobCall | undefined;
  hat: boolean;
  bytecodes: number;
  indicators: readonly string[];
  /** How it last looked to its team and to the enemy. */
  views: Pair<RobotView | undefined>;
}

export interface Team {
  readonly briefing: Briefing;
  power: number;
  banked: number;
  research: Research;
  spawnRate: number;
  encampments: number;
  capturing: number;
  coverage: Coverage;
  /** What it is writing for the next game. */
  memory: readonly bigint[];
  /** See `radio` and `heard` in a sight. */
  radio: readonly number[];
  heard: readonly number[];
  /** The energon of the enemy's HQ, as far as this team knows. */
  enemyHqEnergon: number;
  alerts: number;
}

/** The original engine's labels for how clearly a game was won. */
export type Domination = 'DESTROYED' | 'OWNED' | 'BEAT' | 'BARELY_BEAT' | 'WON_BY_DUBIOUS_REASONS';

export interface Victory {
  readonly winner: Seat;
  readonly reason: string;
  readonly domination: Domination;
}

/** The latest complete round, for viewers. */
export interface RoundLog {
  readonly events: readonly LoggedEvent[];
  readonly reports: Pair<readonly Report[]>;
  /** Filled in as viewers ask. */
  readonly views: Partial<Record<Viewer<Seat>, { events: readonly BattleEvent[]; reports: readonly Report[] }>>;
}

export interface World {
  readonly board: Board;
  /** By square. */
  readonly ground: readonly ('land' | 'void' | 'encampment')[];
  /** The round after which the tie-breaks end a shortened game. */
  readonly lastRound: number;
  /** By robot's id, or EVERY_ROBOT: a long in decimal. */
  controlBits: ReadonlyMap<number, string>;
  readonly random: JavaRandom;
  readonly mines: Minefield;
  readonly teams: Pair<Team>;
  /** In creation order. */
  readonly robots: Robot[];
  /** By square. */
  readonly occupants: (Robot | undefined)[];
  /** They stay here when they have fallen. */
  readonly hqs: Robot[];
  /** Those that the next sweep removes. */
  readonly doomed: Robot[];
  readonly radio: Map<number, number>;
  /** The round being played, from 0; once the game is over, how many were. */
  round: number;
  nextId: number;
  /** The index in `robots` of the one whose turn it is. */
  cursor: number;
  /** Whether that robot's upkeep was paid in power. */
  powered: boolean;
  victory: Victory | undefined;
  over: boolean;
  events: LoggedEvent[];
  roundLog: RoundLog;
}

/** No robot has this id. */
export const EVERY_ROBOT = 0;

const NO_INDICATORS = ['', '', ''] as const;

function drawId(world: World): number {
  const id = world.nextId;
  world.nextId += world.random.nextInt(3) + 1;
  return id;
}

export function addRobot(world: World, { team, type, x, y }: Placement, id = drawId(world)): Robot {
  const robot: Robot = {
    id,
    team,
    type,
    x,
    y,
    square: y * world.board.width + x,
    energon: MAX_ENERGON[type],
    shields: 0,
    moveDelay: 0,
    attackDelay: 0,
    job: undefined,
    hat: false,
    bytecodes: 0,
    indicators: NO_INDICATORS,
    views: [undefined, undefined],
  };
  world.robots.push(robot);
  world.occupants[robot.square] = robot;
  world.teams[team].coverage.add(robot);
  if (type === 'HQ') world.hqs[team] = robot;
  return robot;
}

export function moveRobot(world: World, robot: Robot, to: Point): void {
  const { coverage } = world.teams[robot.team];
  coverage.remove(robot);
  world.occupants[robot.square] = undefined;
  robot.x = to.x;
  robot.y = to.y;
  robot.square = squareOf(world.board, to);
  world.occupants[robot.square] = robot;
  coverage.add(robot);
}

/** Takes a robot off the map and out of the order, and no more. */
export function liftRobot(world: World, robot: Robot): void {
  const index = world.robots.indexOf(robot);
  const team = world.teams[robot.team];
  world.robots.splice(index, 1);
  if (index <= world.cursor) world.cursor--;
  world.occupants[robot.square] = undefined;
  team.coverage.remove(robot);
  if (robot.job?.kind === 'capture') team.capturing--;
}

export function isOnMap(world: World, robot: Robot): boolean {
  return world.occupants[robot.square] === robot;
}

export function captureCostOf(team: Team): number {
  return POWER.capture * (1 + team.encampments + team.capturing);
}

export function spawnDelayOf(team: Team): number {
  return Math.max(1, Math.round(team.spawnRate));
}

/** Notes an event, and decides while the robots stand where they do how much of it the enemy learns. */
export function log(world: World, kind: EventKind, robot: Robot, text = '', to: Point = robot): void {
  const event = { kind, team: robot.team, robot: robot.id, x: robot.x, y: robot.y, toX: to.x, toY: to.y, text };
  const { coverage } = world.teams[opponent(robot.team)];
  const audience = AUDIENCES[kind];
  let forEnemy: BattleEvent | undefined;
  if (audience === 'everyone') forEnemy = { ...event, robot: 0 };
  else if (kind === 'shot' && !coverage.senses(squareOf(world.board, to))) forEnemy = undefined;
  else if (audience === 'sensing' && coverage.senses(robot.square)) forEnemy = event;
  else if (kind === 'shot') forEnemy = { ...event, robot: 0, x: to.x, y: to.y };
  world.events.push({ event, forEnemy });
}

export function cloneWorld(world: World): World {
  const copies = new Map<Robot, Robot>();
  for (const robot of [...world.robots, ...world.hqs, ...world.doomed]) {
    copies.set(robot, { ...robot, views: [undefined, undefined] });
  }
  const copyOf = (robot: Robot): Robot => copies.get(robot) ?? robot;
  return {
    ...world,
    random: world.random.clone(),
    mines: world.mines.clone(),
    teams: perSeat((seat) => {
      const team = world.teams[seat];
      return { ...team, research: { ...team.research }, coverage: team.coverage.clone() };
    }),
    robots: world.robots.map(copyOf),
    occupants: world.occupants.map((robot) => robot && copyOf(robot)),
    hqs: world.hqs.map(copyOf),
    doomed: world.doomed.map(copyOf),
    radio: new Map(world.radio),
    events: [...world.events],
    roundLog: { ...world.roundLog, views: {} },
  };
}

export function digestOf(world: World): string {
  const teams = world.teams.map(({ power, research, memory, alerts }) =>
    [power, UPGRADES.map((upgrade) => research[upgrade]), memory, alerts].join(),
  );
  const robots = world.robots.map(({ id, team, type, square, energon, shields, moveDelay, attackDelay, job }) =>
    [id, team, type, square, energon, shields, moveDelay, attackDelay, job?.kind].join(),
  );
  let radio = 0;
  world.radio.forEach((value, channel) => {
    radio = (radio + Math.imul(value, 2 * channel + 1)) | 0;
  });
  return [world.round, world.nextId, world.victory?.winner, radio, ...teams, ...robots, world.mines.digest()].join(';');
}
