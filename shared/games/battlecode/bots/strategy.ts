import { leastBy } from '../../../game/search.ts';
import { distanceSquared, type Point, squareOf } from '../board.ts';
import { DELAY, type RobotType } from '../constants.ts';
import type { BattleSight, RobotView } from '../sight.ts';
import { chooseSites, type Outlook, RALLY_SHARE } from './economy.ts';
import { isMined, Routes } from './routes.ts';
import type { Skill } from './skill.ts';

/** How many rounds' march a soldier may be ahead of the army's core. */
const MAX_LEAD = 3;
/** After this many rounds without hurting the enemy's HQ, it is time for the nuke. */
const STALL_ROUNDS = 550;
/** Squared distance from our HQ at which an enemy calls the army home. */
const ALARM_RANGE = 50;
/** HQs fewer rounds apart than this leave no time to build before there is an army. */
const CLOSE_QUARTERS = 35;

/** The team's plan, made once a round: who captures what, and where the army goes. */
export class Strategy {
  readonly routes: Routes;
  /** By soldier's id: the encampment square that it is to capture. */
  readonly objectives = new Map<number, number>();
  /** By soldier's id: what it is building. */
  readonly building = new Map<number, RobotType>();
  /** Squares on which a soldier of ours has stood, so that a hidden mine is unlikely. */
  readonly trodden = new Set<number>();
  /** By square: the round in which a soldier last began to defuse it. */
  readonly defusals = new Map<number, number>();
  goal = 0;
  attacking = false;
  /** Soldiers with fewer rounds than this to the goal wait for the others. */
  frontLine = 0;
  outlook: Outlook = { soldiers: 0, minesInTheWay: 0, stalled: false, threatened: false };

  private readonly sites: number[];
  private readonly home: number;
  private readonly enemyHome: number;
  private progress = { round: 0, enemyEnergon: Number.POSITIVE_INFINITY };

  constructor(
    sight: BattleSight,
    readonly skill: Skill,
  ) {
    const { board } = sight;
    const [{ team }] = sight.teams;
    this.routes = new Routes(board);
    this.routes.update(sight);
    this.sites = chooseSites(sight, this.routes, skill.sites);
    this.home = squareOf(board, board.hqs[team]);
    this.enemyHome = squareOf(board, board.hqs[1 - team]);
  }

  plan(sight: BattleSight): void {
    const { board, robots, turn } = sight;
    const [{ team }] = sight.teams;
    const soldiers = robots.filter((robot) => robot.team === team && robot.type === 'SOLDIER');
    const intruder = nearest(
      robots.filter((robot) => robot.team !== team && robot.type === 'SOLDIER'),
      board.hqs[team],
      ALARM_RANGE,
    );
    this.routes.update(sight);
    for (const soldier of soldiers) this.trodden.add(squareOf(board, soldier));
    const enemyEnergon = sight.scores[1 - team];
    if (enemyEnergon < this.progress.enemyEnergon) this.progress = { round: turn, enemyEnergon };

    const way = this.routes.between(this.home, this.enemyHome);
    this.outlook = {
      soldiers: soldiers.length,
      minesInTheWay:
        way.filter((square) => isMined(sight, square)).length + (sight.mines.includes(team ? 0 : 1) ? 2 : 0),
      stalled: turn - this.progress.round > STALL_ROUNDS,
      threatened: intruder !== undefined,
    };
    this.assignObjectives(sight, soldiers);
    this.directArmy(
      sight,
      soldiers.filter(({ id }) => !this.objectives.has(id)),
      way,
      intruder,
    );
  }

  isBeingDefused(square: number, round: number): boolean {
    return round - (this.defusals.get(square) ?? -DELAY.defuse) < DELAY.defuse;
  }

  private assignObjectives(sight: BattleSight, soldiers: readonly RobotView[]): void {
    const { board, robots, teams } = sight;
    const built = new Set(robots.filter((robot) => robot.type !== 'SOLDIER').map((robot) => squareOf(board, robot)));
    const isUrgent = this.outlook.threatened || teams[0].enemyNukeHalfDone;
    for (const [id, site] of this.objectives) {
      const soldier = soldiers.find((other) => other.id === id);
      if (soldier && (soldier.job === 'capture' || !(built.has(site) || isUrgent))) continue;
      this.objectives.delete(id);
      this.building.delete(id);
    }

    const free = soldiers.filter(({ id }) => !this.objectives.has(id));
    const claimed = [...this.objectives.values()];
    const invested = this.sites.filter((site) => built.has(site)).length + claimed.length;
    const headStart = this.routes.to(this.enemyHome)[this.home] < CLOSE_QUARTERS ? 0 : 2;
    const isWaitingForPower = claimed.length > this.building.size + 1;
    if (isUrgent || isWaitingForPower || invested >= headStart + Math.floor(free.length / this.skill.soldiersPerSite))
      return;
    const site = this.sites.find((square) => !built.has(square) && !claimed.includes(square));
    const recruit = nearest(free, board.hqs[teams[0].team], ALARM_RANGE);
    if (site !== undefined && recruit && teams[0].captureCost < teams[0].banked) this.objectives.set(recruit.id, site);
  }

  private directArmy(sight: BattleSight, army: readonly RobotView[], way: number[], intruder?: RobotView): void {
    const { board } = sight;
    const [team] = sight.teams;
    const mustRace = team.enemyNukeHalfDone;
    const toEnemy = this.routes.to(this.enemyHome);
    const distances = army.map((soldier) => toEnemy[squareOf(board, soldier)]).sort((a, b) => a - b);
    const core = distances[Math.min(this.skill.retreat, distances.length - 1)] ?? 0;
    const needed = this.attacking ? this.skill.retreat : this.skill.attack;
    this.attacking =
      mustRace || (army.length >= needed && !(this.outlook.stalled && army.length < 2 * this.skill.attack));

    const isCommitted = this.attacking && 2 * core < toEnemy[this.home];
    this.frontLine = 0;
    if (intruder && !isCommitted) {
      this.goal = squareOf(board, intruder);
    } else if (this.attacking) {
      this.goal = this.enemyHome;
      if (!mustRace) this.frontLine = core - MAX_LEAD;
    } else {
      this.goal = way[Math.floor(RALLY_SHARE * way.length)] ?? this.home;
    }
  }
}

export function nearest<Thing extends Point>(things: readonly Thing[], to: Point, range: number): Thing | undefined {
  return leastBy(things, (thing) => distanceSquared(thing, to), range + 1);
}
