// A Battlecode bot to build on: it takes a few suppliers, gathers an army and marches on the enemy HQ.
//
// The commands: move DIRECTION, defuse X Y, lay, capture TYPE (soldiers); spawn DIRECTION, research UPGRADE
// (the HQ); attack X Y (artillery). Print anything else to standard error.
import { distanceSquared, drawBox, play, step } from './battlecode.mjs';

const ARMY_SIZE = 10;
const SUPPLIERS = 3;
/** The HQ's 40 power a round feeds about this many. */
const MAX_ROBOTS = 35;

function choose(game, robot) {
  if (robot.moveDelay > 0 || robot.attackDelay > 0) return undefined;
  const allies = [...game.robots.values()].filter((other) => other.team === game.team);
  if (robot.type === 'HQ') return commandHq(game, robot, allies);
  return robot.type === 'SOLDIER' ? commandSoldier(game, robot, allies) : undefined;
}

function commandHq(game, hq, allies) {
  const exit = waysTowards(game, hq, game.enemyHq).find((way) => !game.isMined(step(hq, way)));
  return exit && allies.length < MAX_ROBOTS ? `spawn ${exit}` : 'research NUKE';
}

function commandSoldier(game, soldier, allies) {
  const { hq, enemyHq } = game;
  const enemies = [...game.robots.values()].filter((other) => other.team !== game.team);
  const enemy = nearest(enemies, soldier);
  // Soldiers strike their neighbours by themselves.
  if (enemy && distanceSquared(soldier, enemy) <= 2) return undefined;
  if (enemy && distanceSquared(soldier, enemy) <= 14) return walk(game, soldier, enemy);

  const suppliers = allies.filter((ally) => ally.type === 'SUPPLIER' || ally.job === 'capture');
  const sites = game.encampments
    .filter((site) => distanceSquared(site, hq) > 2 && distanceSquared(site, hq) <= 50)
    .filter((site) => suppliers.every((supplier) => distanceSquared(supplier, site) > 0));
  const site = nearest(sites, soldier);
  if (site && suppliers.length < SUPPLIERS && distanceSquared(soldier, hq) <= 50) {
    if (distanceSquared(soldier, site) > 0) return walk(game, soldier, site);
    drawBox(site, site, '#ffd84d');
    return game.captureCost <= game.power ? 'capture SUPPLIER' : undefined;
  }

  const rally = { x: Math.floor((3 * hq.x + enemyHq.x) / 4), y: Math.floor((3 * hq.y + enemyHq.y) / 4) };
  const isReady = allies.filter((ally) => ally.type === 'SOLDIER').length >= ARMY_SIZE;
  return walk(game, soldier, isReady ? enemyHq : rally);
}

/** Takes a step that brings the goal nearer, and defuses a mine when every such step has one. */
function walk(game, soldier, goal) {
  const distance = distanceSquared(soldier, goal);
  const ways = waysTowards(game, soldier, goal).filter((way) => distanceSquared(step(soldier, way), goal) < distance);
  if (ways.length === 0) return undefined;
  const clear = ways.find((way) => !game.isMined(step(soldier, way)));
  const { x, y } = step(soldier, ways[0]);
  return clear ? `move ${clear}` : `defuse ${x} ${y}`;
}

/** The free directions, the most direct first. */
function waysTowards(game, from, goal) {
  const left = (way) => distanceSquared(step(from, way), goal);
  return game.freeDirections(from).sort((a, b) => left(a) - left(b));
}

function nearest(points, to) {
  return points.sort((a, b) => distanceSquared(a, to) - distanceSquared(b, to))[0];
}

play(choose);
