import { leader, opponent, type Pair, perSeat, SEATS } from '../../game/seats.ts';
import { DAMAGE, DELAY, hasUpgrade, POWER } from './constants.ts';
import { hurt, sweep } from './damage.ts';
import { IDLE, type Move } from './move.ts';
import type { Report } from './sight.ts';
import { payUpkeep, playStarvedTurn, playTurn } from './turn.ts';
import type { Robot, Victory, World } from './world.ts';

/** A supplier adds one to the number of soldiers that an HQ can spawn in this many rounds. */
const SUPPLY_ROUNDS = 100;

/** Plays one robot's turn, and all that follows until another robot has code to run. */
export function playStep(world: World, moves: Pair<Move | null>): void {
  const robot = world.robots[world.cursor];
  playTurn(world, robot, moves[robot.team] ?? IDLE);
  while (!callNextRobot(world)) {
    endRound(world);
    if (world.over) return;
    beginRound(world);
  }
}

export function beginRound(world: World): void {
  world.nextId += world.random.nextInt(10);
  world.cursor = -1;
  for (const team of world.teams) team.spawnRate = DELAY.spawn;
  for (const robot of world.robots) {
    const team = world.teams[robot.team];
    if (robot.type === 'HQ') team.power += POWER.hq;
    if (robot.type === 'GENERATOR') team.power += POWER.generator;
    if (robot.type === 'SUPPLIER') team.spawnRate = SUPPLY_ROUNDS / (SUPPLY_ROUNDS / team.spawnRate + 1);
  }
}

/** Moves on to the next robot that survives its upkeep. Tells whether the round has one. */
export function callNextRobot(world: World): boolean {
  while (++world.cursor < world.robots.length) {
    const robot = world.robots[world.cursor];
    if (payUpkeep(world, robot)) return true;
    playStarvedTurn(world, robot);
  }
  return false;
}

function endRound(world: World): void {
  sweep(world);
  if (!world.victory && world.round >= world.board.roundLimit - 1) wearDownHqs(world);
  if (!world.victory && world.round >= world.lastRound) world.victory = breakTie(world);
  for (const team of world.teams) {
    team.power *= hasUpgrade(team.research, 'FUSION') ? POWER.keptWithFusion : POWER.kept;
    team.banked = team.power;
  }
  writeRoundLog(world);
  world.round++;
  world.over = world.victory !== undefined;
}

function wearDownHqs(world: World): void {
  for (const hq of world.hqs) hurt(world, hq, DAMAGE.timeLimit);
  for (const team of world.teams) team.enemyHqEnergon -= DAMAGE.timeLimit;
  sweep(world, 'its HQ outlasted the enemy HQ');
  if (world.hqs.every((hq) => hq.energon <= 0)) world.victory = breakTie(world);
}

function breakTie({ teams, robots, mines, hqs }: World): Victory {
  // One running sum, as two sums would round differently.
  const energonLead = robots.reduce((lead, { team, energon }) => (team === 0 ? lead + energon : lead - energon), 0);
  const tieBreaks: [string, readonly number[]][] = [
    ['more encampments', teams.map((team) => team.encampments)],
    ['more energon', [energonLead, 0]],
    ['more mines', SEATS.map((seat) => mines.countOf(seat))],
    ['more power', teams.map((team) => team.power)],
  ];
  for (const [reason, figures] of tieBreaks) {
    const winner = leader(figures);
    if (winner !== null) return { winner, reason, domination: 'BARELY_BEAT' };
  }
  return { winner: hqs[0].id > hqs[1].id ? 0 : 1, reason: 'the higher HQ id', domination: 'WON_BY_DUBIOUS_REASONS' };
}

function writeRoundLog(world: World): void {
  const reports = perSeat((): Report[] => []);
  for (const robot of world.robots) reports[robot.team].push(reportOf(robot));
  world.roundLog = { events: world.events, reports, views: {} };
  world.events = [];
  for (const hq of world.hqs) {
    const enemy = world.teams[opponent(hq.team)];
    if (enemy.coverage.senses(hq.square)) enemy.enemyHqEnergon = hq.energon;
  }
}

function reportOf({ id, bytecodes, indicators }: Robot): Report {
  return { id, bytecodes, first: indicators[0], second: indicators[1], third: indicators[2] };
}
