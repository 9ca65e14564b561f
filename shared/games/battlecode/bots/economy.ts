import { distanceSquared, pointOf, squareOf } from '../board.ts';
import { hasUpgrade, POWER, RANGE, RESEARCH_ROUNDS, type RobotType, type Upgrade } from '../constants.ts';
import type { BattleSight } from '../sight.ts';
import type { Routes } from './routes.ts';
import type { Skill } from './skill.ts';

const MAX_SITES = 12;
/** Power a round that is kept free of upkeep, for captures. */
const RESERVE = 6;

/** The encampment squares worth taking, nearest first: on our side, and never so close together as to wall us in. */
export function chooseSites({ board, teams: [{ team }] }: BattleSight, routes: Routes): number[] {
  const home = routes.to(squareOf(board, board.hqs[team]));
  const away = routes.to(squareOf(board, board.hqs[1 - team]));
  const candidates = board.encampments.filter((square) => 1.3 * home[square] < away[square]);
  const taken = [board.hqs[team]];
  for (const square of candidates.sort((a, b) => home[a] - home[b])) {
    const site = pointOf(board, square);
    if (taken.length > MAX_SITES) break;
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
  const [home, away] = [board.hqs[team], board.hqs[1 - team]];
  const rally = { x: home.x + skill.rally * (away.x - home.x), y: home.y + skill.rally * (away.y - home.y) };
  if (count('ARTILLERY') < skill.guns && distanceSquared(pointOf(board, site), rally) <= RANGE.artillery * 0.7)
    return 'ARTILLERY';
  if (sparePower(sight, planned) < 10 || count('SUPPLIER') >= 3 + 2 * count('GENERATOR')) return 'GENERATOR';
  const guardsHq = distanceSquared(pointOf(board, site), board.hqs[team]) <= RANGE.artillery / 2;
  return guardsHq && count('SUPPLIER') >= 2 && count('ARTILLERY') === 0 ? 'ARTILLERY' : 'SUPPLIER';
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
