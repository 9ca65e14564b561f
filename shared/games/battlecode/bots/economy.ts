import { distanceSquared, pointOf, squareOf } from '../board.ts';
import { hasUpgrade, POWER, RANGE, RESEARCH_ROUNDS, type RobotType, type Upgrade } from '../constants.ts';
import type { BattleSight } from '../sight.ts';
import type { Routes } from './routes.ts';
import type { Skill } from './skill.ts';

/** How far along the way to the enemy the army gathers. */
export const RALLY_SHARE = 0.3;
/** Power a round that is kept free of upkeep, for captures. */
const RESERVE = 6;

/** The encampment squares worth taking, nearest first: on our side, and never so close together as to wall us in. */
export function chooseSites({ board, teams: [{ team }] }: BattleSight, routes: Routes, most: number): number[] {
  const home = routes.to(squareOf(board, board.hqs[team]));
  const away = routes.to(squareOf(board, board.hqs[1 - team]));
  const candidates = board.encampments.filter((square) => 1.3 * home[square] < away[square]);
  const taken = [board.hqs[team]];
  for (const square of candidates.sort((a, b) => home[a] - home[b])) {
    const site = pointOf(board, square);
    if (taken.length > most) break;
    if (taken.every((other) => distanceSquared(site, other) > 1)) taken.push(site);
  }
  return taken.slice(1).map((site) => squareOf(board, site));
}

/** How much of the team's income is left after upkeep, counting the buildings that are under way. */
function sparePower({ robots, teams: [{ team }] }: BattleSight, planned: readonly RobotType[] = []): number {
  const types = robots.filter((robot) => robot.team === team).map((robot) => robot.type);
  const generators = [...types, ...planned].filter((type) => type === 'GENERATOR').length;
  return POWER.hq + POWER.generator * generators - types.length - RESERVE;
}

export function chooseBuilding(
  sight: BattleSight,
  site: number,
  planned: readonly RobotType[],
  skill: Skill,
): RobotType {
  const { board, robots } = sight;
  const [{ team }] = sight.teams;
  const built = [...robots.filter((robot) => robot.team === team).map((robot) => robot.type), ...planned];
  const count = (type: RobotType): number => built.filter((other) => other === type).length;
  if (count('ARTILLERY') < skill.guns && coversRally(sight, site)) return 'ARTILLERY';
  if (sparePower(sight, planned) < 10 || count('SUPPLIER') >= 3 + 2 * count('GENERATOR')) return 'GENERATOR';
  const guardsHq = distanceSquared(pointOf(board, site), board.hqs[team]) <= RANGE.artillery / 2;
  return guardsHq && count('SUPPLIER') >= 2 && count('ARTILLERY') === 0 ? 'ARTILLERY' : 'SUPPLIER';
}

/** Whether a gun there would reach the army's gathering place, with some range to spare. */
function coversRally({ board, teams: [{ team }] }: BattleSight, site: number): boolean {
  const [home, away] = [board.hqs[team], board.hqs[1 - team]];
  const rally = { x: home.x + RALLY_SHARE * (away.x - home.x), y: home.y + RALLY_SHARE * (away.y - home.y) };
  return distanceSquared(pointOf(board, site), rally) <= 0.7 * RANGE.artillery;
}

export interface Outlook {
  readonly soldiers: number;
  /** Mines on the quickest way to the enemy's HQ, and enemy mines found anywhere. */
  readonly minesInTheWay: number;
  readonly stalled: boolean;
  readonly threatened: boolean;
}

/** What the HQ should research in place of spawning, if anything. */
export function chooseResearch(sight: BattleSight, outlook: Outlook): Upgrade | undefined {
  const [team] = sight.teams;
  const { soldiers, minesInTheWay, stalled, threatened } = outlook;
  const isFull = sparePower(sight) <= 0;
  if (team.NUKE > RESEARCH_ROUNDS.NUKE - 40) return 'NUKE';
  if (threatened && !isFull) return undefined;
  if (soldiers >= 7 && minesInTheWay >= 2 && !hasUpgrade(team, 'DEFUSION')) return 'DEFUSION';
  if (isFull && !hasUpgrade(team, 'FUSION')) return 'FUSION';
  return isFull || (stalled && soldiers >= 12) ? 'NUKE' : undefined;
}
