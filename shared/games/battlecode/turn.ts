import { opponent } from '../../game/seats.ts';
import { OFF_MAP, type Point, pointOf, squareAt, squareBeside, squareOf } from './board.ts';
import { Turn } from './calls.ts';
import {
  BYTECODE_LIMIT,
  DAMAGE,
  HEALING,
  hasUpgrade,
  MAX_ENERGON,
  MINE_SHARE_SHIELDED,
  NO_MINE,
  POWER,
  RESEARCH_ROUNDS,
  type RobotType,
  SHIELDS,
  STEP_X,
  STEP_Y,
  sensorRange,
  type Upgrade,
} from './constants.ts';
import { Coverage } from './coverage.ts';
import { destroy, hurt, hurtThroughShields, sweep } from './damage.ts';
import type { Move } from './move.ts';
import { addRobot, isOnMap, liftRobot, log, moveRobot, type Robot, type World } from './world.ts';

/** N, NW, W, SW, S, SE, E, NE. */
const STRIKE_ORDER = [0, 7, 6, 5, 4, 3, 2, 1] as const;
/** N, E, W, S. */
const PICKAXE_ORDER = [0, 2, 6, 4] as const;
const ID_SKIP_CHANCE = 0.3;
const NOTHING: readonly number[] = [];

/** Tells whether the robot lives to run its code. */
export function payUpkeep(world: World, robot: Robot): boolean {
  const team = world.teams[robot.team];
  world.powered = team.power > POWER.upkeep;
  if (world.powered) {
    team.power -= POWER.upkeep;
    return true;
  }
  log(world, 'starve', robot);
  hurt(world, robot, DAMAGE.starvation);
  return robot.energon > 0;
}

export function playTurn(world: World, robot: Robot, { calls, bytecodes, end }: Move): void {
  const turn = new Turn(world, robot);
  const { team } = turn;
  robot.bytecodes = bytecodes;
  for (const call of calls) if (isOnMap(world, robot)) turn.attempt(call);
  team.radio = NOTHING;
  team.heard = turn.heard.length === 0 ? NOTHING : turn.heard;

  if (end === 'exit') destroy(world, robot, "the enemy HQ's code ended");
  if (!isOnMap(world, robot)) return;
  if (end === 'yield') team.power += POWER.perBytecode * (BYTECODE_LIMIT - bytecodes);
  endTurn(turn);
}

/** A robot that starved runs no code, but it still finishes its job and strikes. */
export function playStarvedTurn(world: World, robot: Robot): void {
  robot.bytecodes = 0;
  endTurn(new Turn(world, robot));
}

function endTurn(turn: Turn): void {
  const { world, robot, action } = turn;
  writeRadio(turn);
  finishJob(turn);
  if (!isOnMap(world, robot)) return;
  applyAction(turn);
  if (stepOnMine(turn) && robot.energon <= 0) return;
  if (action?.kind === 'attack') landShot(turn, action);
  robot.moveDelay = Math.max(0, robot.moveDelay - 1);
  robot.attackDelay = Math.max(0, robot.attackDelay - 1);
  if (robot.type === 'SOLDIER' && robot.attackDelay === 0) strike(turn);
  if (robot.type === 'MEDBAY') heal(turn);
  if (robot.type === 'SHIELDS') shield(turn);
  robot.shields = Math.max(0, robot.shields - SHIELDS.decay);
}

function writeRadio({ world, broadcasts }: Turn): void {
  if (broadcasts.length === 0) return;
  for (let at = 0; at < broadcasts.length; at += 2) world.radio.set(broadcasts[at], broadcasts[at + 1]);
  for (const team of world.teams) team.radio = team.radio.concat(broadcasts);
}

function finishJob(turn: Turn): void {
  const { job, moveDelay } = turn.robot;
  if (!job || moveDelay > 1) return;
  if (job.kind === 'lay') layMines(turn);
  if (job.kind === 'defuse') defuse(turn, job);
  if (job.kind === 'capture') capture(turn, job.type);
  turn.robot.job = undefined;
}

function layMines({ world, robot, research }: Turn): void {
  const { board, mines, ground } = world;
  const beside = hasUpgrade(research, 'PICKAXE') ? PICKAXE_ORDER : [];
  for (const square of [robot.square, ...beside.map((direction) => squareBeside(board, robot, direction))]) {
    if (square === OFF_MAP || ground[square] === 'void' || mines.at(square) !== NO_MINE) continue;
    mines.lay(square, robot.team);
    log(world, 'lay', robot, '', pointOf(board, square));
  }
}

function defuse({ world, robot }: Turn, target: Point): void {
  const square = squareOf(world.board, target);
  if (!isHostileMine(world, robot, square)) return;
  // Whether a blind defusal found a mine is not the team's to know.
  if (world.mines.isKnownTo(robot.team, square)) log(world, 'defuse', robot, '', target);
  world.mines.remove(square);
}

function capture({ world, robot, team }: Turn, type: RobotType): void {
  liftRobot(world, robot);
  team.encampments++;
  log(world, 'capture', addRobot(world, { team: robot.team, type, x: robot.x, y: robot.y }), type);
}

function applyAction(turn: Turn): void {
  const { world, robot, action } = turn;
  if (action?.kind === 'research') addResearchPoint(turn, action.upgrade);
  if (action?.kind !== 'move' && action?.kind !== 'spawn') return;
  const to = { x: robot.x + STEP_X[action.direction], y: robot.y + STEP_Y[action.direction] };
  if (action.kind === 'move') moveRobot(world, robot, to);
  else log(world, 'spawn', addRobot(world, { team: robot.team, type: 'SOLDIER', ...to }), 'SOLDIER');
}

function addResearchPoint({ world, robot, team }: Turn, upgrade: Upgrade): void {
  const points = ++team.research[upgrade];
  if (world.random.nextDouble() < ID_SKIP_CHANCE) world.nextId++;
  if (upgrade === 'NUKE' && points === RESEARCH_ROUNDS.NUKE / 2) log(world, 'nukeHalfDone', robot);
  if (points < RESEARCH_ROUNDS[upgrade]) return;

  if (upgrade === 'NUKE') {
    const target = world.hqs[opponent(robot.team)];
    log(world, 'nuke', robot, '', target);
    destroy(world, target, 'nuke');
    return;
  }
  log(world, 'upgrade', robot, upgrade);
  if (upgrade !== 'VISION') return;
  team.coverage = new Coverage(world.board, sensorRange(team.research));
  for (const ally of world.robots) if (ally.team === robot.team) team.coverage.add(ally);
}

function isHostileMine(world: World, robot: Robot, square: number): boolean {
  return square !== OFF_MAP && world.mines.at(square) !== NO_MINE && world.mines.at(square) !== robot.team;
}

/** Tells whether there was one. */
function stepOnMine({ world, robot }: Turn): boolean {
  if (!isHostileMine(world, robot, robot.square) || (robot.type !== 'SOLDIER' && robot.type !== 'HQ')) return false;
  hurtThroughShields(world, robot, DAMAGE.mine * MINE_SHARE_SHIELDED);
  // This comes to a hair under 1, which is why a fresh soldier survives four mines.
  hurt(world, robot, DAMAGE.mine * (1 - MINE_SHARE_SHIELDED));
  world.mines.reveal(robot.square, robot.team);
  log(world, 'blast', robot);
  return true;
}

function landShot({ world, robot }: Turn, target: Point): void {
  log(world, 'shot', robot, '', target);
  const victim = occupantOf(world, squareOf(world.board, target));
  if (victim) hurtThroughShields(world, victim, DAMAGE.shot);
  for (const bystander of neighboursOf(world, target)) hurtThroughShields(world, bystander, DAMAGE.splash);
  sweep(world);
}

function strike({ world, robot }: Turn): void {
  const enemies = neighboursOf(world, robot).filter((other) => other.team !== robot.team);
  if (enemies.length === 0) return;
  for (const enemy of enemies) {
    log(world, 'strike', robot, '', enemy);
    hurt(world, enemy, DAMAGE.soldier / enemies.length);
  }
  sweep(world);
}

function heal(turn: Turn): void {
  for (const ally of alliesInReach(turn)) {
    if (ally.type !== 'HQ') ally.energon = Math.min(MAX_ENERGON[ally.type], ally.energon + HEALING);
  }
}

function shield(turn: Turn): void {
  for (const ally of alliesInReach(turn)) ally.shields = Math.min(SHIELDS.cap, ally.shields + SHIELDS.gain);
}

function alliesInReach({ world, robot }: Turn): Robot[] {
  return [robot, ...neighboursOf(world, robot).filter((other) => other.team === robot.team)];
}

function neighboursOf(world: World, { x, y }: Point): Robot[] {
  const neighbours: Robot[] = [];
  for (const direction of STRIKE_ORDER) {
    const robot = occupantOf(world, squareAt(world.board, x + STEP_X[direction], y + STEP_Y[direction]));
    if (robot) neighbours.push(robot);
  }
  return neighbours;
}

function occupantOf(world: World, square: number): Robot | undefined {
  return square === OFF_MAP ? undefined : world.occupants[square];
}
