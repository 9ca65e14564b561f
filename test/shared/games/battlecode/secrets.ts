import { NO_MINE } from '../../../../shared/games/battlecode/constants.ts';
import { addRobot, log, moveRobot } from '../../../../shared/games/battlecode/world.ts';

/** Changes what the viewer cannot know: the other side's affairs, its unsensed robots and its unfound mines. */
export function disturb(world, viewer, random) {
  const { board, mines } = world;
  const isHidden = (square) => viewer === 'public' || !world.teams[viewer].coverage.senses(square);
  const hiddenPlace = () => {
    const [x, y] = [random.below(board.width), random.below(board.height)];
    const square = y * board.width + x;
    return isHidden(square) && !world.occupants[square] ? { x, y } : undefined;
  };
  world.nextId += random.below(9);
  world.random.next(31);
  world.radio.set(random.below(100), random.below(100));

  for (const seat of [0, 1].filter((side) => side !== viewer)) {
    const team = world.teams[seat];
    team.power = team.banked = 100 * random.fraction();
    team.research.FUSION = random.below(26);
    team.research.NUKE = random.below(202) + (team.research.NUKE >= 202 ? 202 : 0);
    team.memory = team.memory.map(() => BigInt(random.uint32()));
    team.heard = [1, random.below(100)];
    team.enemyHqEnergon = random.below(500);
    team.spawnRate = random.between(1, 10);
    team.capturing++;
    team.alerts++;

    for (const robot of world.robots.filter((other) => other.team === seat)) {
      robot.job = { kind: 'lay' };
      if (!isHidden(robot.square)) continue;
      robot.energon = random.between(1, 40);
      robot.shields = random.below(20);
      const place = robot.type === 'SOLDIER' && hiddenPlace();
      if (place) moveRobot(world, robot, place);
    }

    world.events = [];
    const place = hiddenPlace();
    if (place) log(world, 'spawn', addRobot(world, { team: seat, type: 'SOLDIER', ...place }), 'SOLDIER');
    log(world, 'lay', world.hqs[seat]);
    const report = { id: 1, bytecodes: random.below(9999), first: 'plan', second: '', third: '' };
    const reports = world.roundLog.reports.map((own, side) => (side === seat ? [report] : own));
    world.roundLog = { events: [...world.roundLog.events, ...world.events], reports, views: {} };

    // Mines are moved but not added: when their table grows, the original's order of the known ones changes too.
    for (let square = 0; square < world.ground.length; square++) {
      if (mines.at(square) !== seat || mines.isKnownTo(viewer, square)) continue;
      const other = random.below(world.ground.length);
      mines.remove(square);
      if (mines.at(other) === NO_MINE) mines.lay(other, seat);
    }
  }
}
