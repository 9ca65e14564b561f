import {
  distanceSquared,
  OFF_MAP,
  pointOf,
  squareBeside,
  squareOf,
} from '../../../../shared/games/battlecode/board.ts';
import { refusalOf } from '../../../../shared/games/battlecode/checks.ts';
import { DELAY, hasUpgrade, isEncampment, POWER, sensorRange } from '../../../../shared/games/battlecode/constants.ts';
import { actorOf, isActive, minesInOrder } from '../../../../shared/games/battlecode/sight.ts';
import { CALLS, DIRECTIONS, TEAMS } from './traces.ts';

const ATTACK_RANGES = { SOLDIER: 2, MEDBAY: 2, SHIELDS: 2, ARTILLERY: 63 };
const NULL_POINTER = 'NullPointerException';
const BRO = 'CANT_DO_THAT_BRO';

class Thrown extends Error {}

function raise(exception) {
  throw new Thrown(exception);
}

/** Answers one turn's controller calls, in the form of a trace, from a sight and a copy of the radio alone. */
export function controllerFor(sight, radio) {
  const { board, robots, mines } = sight;
  const [team] = sight.teams;
  const robot = { ...actorOf(sight) };
  const allies = robots.filter((other) => other.team === team.team);
  const robotOn = (square) => robots.find((other) => squareOf(board, other) === square);
  const now = {
    board,
    robot,
    power: team.power,
    research: team,
    captureCost: team.captureCost,
    isFree: (square) => !board.voids.includes(square) && !robotOn(square),
    isEncampmentSquare: (square) => board.encampments.includes(square),
  };

  const given = (value) => value ?? raise(NULL_POINTER);
  const point = (place) => ({ x: given(place)[0], y: place[1] });
  const square = (place) => (place ? squareOf(board, point(place)) : OFF_MAP);
  const placeOf = ({ x, y }) => [x, y];
  const places = (squares) => squares.map((at) => placeOf(pointOf(board, at)));
  const near = (centre, radius) => (at) => distanceSquared(pointOf(board, at), point(centre)) <= radius;
  const senses = (place) => allies.some((ally) => distanceSquared(ally, point(place)) <= sensorRange(team));
  const sensed = (id) => robots.find((other) => other.id === given(id)) ?? raise('CANT_SENSE_THAT');
  const owns = (at) => allies.some((ally) => isEncampment(ally.type) && squareOf(board, ally) === at);
  const only = (type, answer) => (robot.type === type ? answer : raise(BRO));
  const minesNear = (centre, radius) => minesInOrder(sight).filter((at) => radius >= 9800 || near(centre, radius)(at));

  const queries = {
    getRobot: () => robot.id,
    getType: () => robot.type,
    getTeam: () => TEAMS[robot.team],
    getLocation: () => placeOf(robot),
    getEnergon: () => robot.energon,
    getShields: () => robot.shields,
    getTeamPower: () => now.power,
    getMapWidth: () => board.width,
    getMapHeight: () => board.height,
    getTeamMemory: () => sight.briefing.memory,
    getControlBits: () => sight.controlBits,
    isActive: () => isActive(robot),
    roundsUntilActive: () => Math.max(robot.moveDelay, robot.attackDelay),
    canMove(name) {
      const direction = DIRECTIONS.indexOf(given(name));
      const to = direction < 8 ? squareBeside(board, robot, direction) : raise('IllegalArgumentException');
      return to !== OFF_MAP && now.isFree(to);
    },
    canAttackSquare: (place) => distanceSquared(robot, point(place)) <= (ATTACK_RANGES[robot.type] ?? 0),
    canSenseSquare: senses,
    canSenseObject: (id) => robots.some((other) => other.id === given(id)),
    senseObjectAtLocation: (place) => (senses(place) ? (robotOn(square(place))?.id ?? null) : raise('CANT_SENSE_THAT')),
    senseLocationOf: (id) => placeOf(sensed(id)),
    senseRobotInfo(id) {
      const { energon, shields, type, attackDelay, moveDelay, ...other } = id === robot.id ? robot : sensed(id);
      return [id, placeOf(other), energon, shields, null, type, TEAMS[other.team], false, attackDelay, moveDelay];
    },
    senseNearbyGameObjects(_class, ...rest) {
      const [centre, radius = Number.POSITIVE_INFINITY, side] = rest.length === 3 ? rest : [placeOf(robot), ...rest];
      return robots
        .filter((other) => other.id !== robot.id && distanceSquared(other, point(centre)) <= radius)
        .filter((other) => !side || TEAMS[other.team] === side)
        .map((other) => other.id);
    },
    senseHQLocation: () => placeOf(board.hqs[robot.team]),
    senseEnemyHQLocation: () => placeOf(board.hqs[1 - robot.team]),
    senseTerrainTile: (place) => (square(given(place)) === OFF_MAP ? 'OFF_MAP' : 'LAND'),
    senseEncampmentSquare: (place) => now.isEncampmentSquare(square(place)),
    senseAllEncampmentSquares: () => places(board.encampments).sort((a, b) => a[0] - b[0] || a[1] - b[1]),
    senseAlliedEncampmentSquares: () => places(board.encampments.filter(owns)),
    senseEncampmentSquares(centre, radius, side) {
      if (side === TEAMS[1 - robot.team]) raise(BRO);
      const inRange = board.encampments.filter(near(centre, radius));
      return places(inRange.filter((at) => !side || owns(at) === (side !== 'NEUTRAL')));
    },
    senseCaptureCost: () => now.captureCost,
    senseMine: (place) => TEAMS[mines[square(place)]] ?? null,
    senseMineLocations: (centre, radius, side) =>
      places(minesNear(centre, radius).filter((at) => !side || TEAMS[mines[at]] === side)),
    senseNonAlliedMineLocations: (centre, radius) =>
      places(minesNear(centre, radius).filter((at) => mines[at] !== robot.team)),
    senseMineRoundsLeft: () => only('SOLDIER', robot.job === 'lay' ? robot.moveDelay : 0),
    hasUpgrade: (upgrade) => hasUpgrade(team, given(upgrade)),
    checkResearchProgress: (upgrade) => only('HQ', team)[given(upgrade)],
    senseEnemyNukeHalfDone: () => only('HQ', team.enemyNukeHalfDone),
  };

  function act(method, values) {
    // Only `move` is ever given null, which matters once the type and the timers have passed.
    const call = CALLS[method](...values.map((value) => value ?? 'NONE'));
    const refusal = refusalOf(now, call)?.exception;
    if (values.includes(null) && refusal === 'IllegalArgumentException') raise(NULL_POINTER);
    if (refusal) raise(refusal);

    const defusing = hasUpgrade(team, 'DEFUSION') ? DELAY.defuseWithDefusion : DELAY.defuse;
    const job = { lay: DELAY.lay, capture: DELAY.capture, defuse: defusing }[call.kind];
    if (job) Object.assign(robot, { job: call.kind, moveDelay: job, attackDelay: job });
    robot.moveDelay = { move: 1, research: 1, hat: 1, spawn: team.spawnDelay }[call.kind] ?? robot.moveDelay;
    if (call.kind === 'attack') robot.attackDelay = DELAY.shot;
    now.power -=
      { capture: now.captureCost, hat: POWER.hat, broadcast: POWER.broadcast, listen: POWER.read }[call.kind] ?? 0;
    if (call.kind === 'capture') now.captureCost += POWER.capture;
    return call.kind === 'listen' ? (radio.get(call.channel) ?? 0) : null;
  }

  return (method, values) => {
    try {
      return method in CALLS ? act(method, values) : queries[method](...values);
    } catch (error) {
      if (error instanceof Thrown) return { throws: error.message };
      throw error;
    }
  };
}
