// A CodeSide bot to build on: it fetches a weapon, heals when hurt, and fires when no wall is in the way.

import { centreOf, drawLine, play, tileAt } from './codeside.mjs';

const SIGHT_STEPS = 60;

function choose(state, unit) {
  const here = unit.position;
  const enemy = nearest(here, state.units, (other) => other.playerId !== unit.playerId);
  const hurt = unit.health <= state.properties.unitMaxHealth / 2;
  const wanted = unit.weapon === null ? 'Weapon' : hurt ? 'HealthPack' : null;
  const target = (nearest(here, state.loot, (box) => box.kind === wanted) ?? enemy).position;

  const blocked = tileAt(state, here.x + (target.x > here.x ? 1 : -1), here.y) === 'Wall';
  const jump = blocked || target.y > here.y;
  const shoot = unit.weapon !== null && isClear(state, centreOf(unit), centreOf(enemy));
  if (shoot) drawLine(centreOf(unit), centreOf(enemy), [1, 0.85, 0.3, 0.6]);
  return {
    velocity: (target.x - here.x) * state.properties.ticksPerSecond,
    jump,
    jumpDown: !jump,
    // An aim counts only when it is longer than 0.5.
    aim: { x: enemy.position.x - here.x, y: enemy.position.y - here.y },
    shoot,
  };
}

function nearest(here, things, wanted) {
  const distance = ({ position }) => Math.hypot(position.x - here.x, position.y - here.y);
  return things.filter(wanted).sort((a, b) => distance(a) - distance(b))[0];
}

function isClear(state, from, to) {
  for (let step = 0; step < SIGHT_STEPS; step++) {
    const part = step / SIGHT_STEPS;
    if (tileAt(state, from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part) === 'Wall') return false;
  }
  return true;
}

play(choose);
