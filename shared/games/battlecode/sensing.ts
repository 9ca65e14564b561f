import { opponent, type Pair, perSeat, SEATS, type Seat, type Viewer } from '../../game/seats.ts';
import { MAX_ENERGON, RESEARCH_ROUNDS } from './constants.ts';
import { AUDIENCES } from './events.ts';
import type { BattleSight, Job, RobotView, TeamView } from './sight.ts';
import { captureCostOf, EVERY_ROBOT, isOnMap, type Robot, type RoundLog, spawnDelayOf, type World } from './world.ts';

const NONE: readonly never[] = [];

export function sightOf(world: World, viewer: Viewer<Seat>): BattleSight {
  const isSeat = typeof viewer === 'number';
  const team = isSeat ? world.teams[viewer] : undefined;
  const actor = world.over ? undefined : world.robots[world.cursor];
  const isToMove = actor?.team === viewer;
  const known = world.mines.knownTo(viewer);
  const { events, reports } = roundLogFor(world.roundLog, viewer);
  return {
    turn: world.round,
    turns: Math.min(world.lastRound + 1, world.board.roundLimit),
    scores: scoresFor(world, viewer),
    board: world.board,
    briefing: team?.briefing ?? null,
    actor: isToMove ? actor.id : 0,
    powered: isToMove && world.powered,
    controlBits: (isToMove && (world.controlBits.get(actor.id) ?? world.controlBits.get(EVERY_ROBOT))) || '0',
    teams: isSeat ? [teamView(world, viewer)] : viewer === 'all' ? SEATS.map((seat) => teamView(world, seat)) : NONE,
    robots: robotsFor(world, viewer),
    mines: known.mines,
    mineOrder: known.order,
    radio: team?.radio ?? NONE,
    heard: team?.heard ?? NONE,
    events,
    reports,
  };
}

/** The energon of the HQs, rounded up. */
export function scoresFor(world: World, viewer: Viewer<Seat>): Pair<number> {
  return perSeat((seat) => {
    const hq = world.hqs[seat];
    if (world.over && !isOnMap(world, hq)) return 0;
    if (world.over || viewer === 'all' || viewer === seat) return Math.max(0, Math.ceil(hq.energon));
    const worn = Math.max(0, world.round - world.board.roundLimit + 1);
    return viewer === 'public' ? MAX_ENERGON.HQ - worn : Math.ceil(world.teams[viewer].enemyHqEnergon);
  });
}

function teamView(world: World, seat: Seat): TeamView {
  const team = world.teams[seat];
  const { FUSION, VISION, DEFUSION, PICKAXE, NUKE } = team.research;
  return {
    team: seat,
    power: team.power,
    banked: team.banked,
    captureCost: captureCostOf(team),
    spawnDelay: spawnDelayOf(team),
    enemyNukeHalfDone: world.teams[opponent(seat)].research.NUKE >= RESEARCH_ROUNDS.NUKE / 2,
    FUSION,
    VISION,
    DEFUSION,
    PICKAXE,
    NUKE,
  };
}

function robotsFor(world: World, viewer: Viewer<Seat>): readonly RobotView[] {
  if (viewer === 'public') return NONE;
  if (viewer === 'all') return world.robots.map((robot) => viewOf(robot, true));
  const { coverage } = world.teams[viewer];
  const views: RobotView[] = [];
  for (const robot of world.robots) {
    if (robot.team === viewer || coverage.senses(robot.square)) views.push(viewOf(robot, robot.team === viewer));
  }
  return views;
}

function viewOf(robot: Robot, withJob: boolean): RobotView {
  const { id, team, type, x, y, energon, shields, moveDelay, attackDelay, hat } = robot;
  const job: Job = withJob && robot.job ? robot.job.kind : '';
  const slot = withJob ? 0 : 1;
  const last = robot.views[slot];
  const isCurrent =
    last !== undefined &&
    last.x === x &&
    last.y === y &&
    last.energon === energon &&
    last.shields === shields &&
    last.moveDelay === moveDelay &&
    last.attackDelay === attackDelay &&
    last.job === job &&
    last.hat === hat;
  if (isCurrent) return last;
  const view = { id, team, type, x, y, energon, shields, moveDelay, attackDelay, job, hat };
  robot.views[slot] = view;
  return view;
}

function roundLogFor(
  { events, reports, views }: RoundLog,
  viewer: Viewer<Seat>,
): Pick<BattleSight, 'events' | 'reports'> {
  views[viewer] ??= {
    events: events.flatMap(({ event, forEnemy }) => {
      if (viewer === 'all' || viewer === event.team) return event;
      return forEnemy && (viewer !== 'public' || AUDIENCES[event.kind] === 'everyone') ? forEnemy : NONE;
    }),
    reports: viewer === 'all' ? reports.flat() : viewer === 'public' ? NONE : reports[viewer],
  };
  return views[viewer];
}
