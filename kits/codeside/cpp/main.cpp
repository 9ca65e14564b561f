// A CodeSide bot to build on: it fetches a weapon, heals when hurt, and fires when no wall is in the way.

#include <cmath>

#include "codeside.hpp"

const int SIGHT_STEPS = 60;

template <class Thing, class Test> const Thing *nearest(Vec here, const std::vector<Thing> &things, Test wanted) {
  auto distance = [&](const Thing &thing) { return std::hypot(thing.position.x - here.x, thing.position.y - here.y); };
  const Thing *best = nullptr;
  for (const Thing &thing : things)
    if (wanted(thing) && (!best || distance(thing) < distance(*best))) best = &thing;
  return best;
}

bool isClear(const State &state, Vec from, Vec to) {
  for (int step = 0; step < SIGHT_STEPS; step++) {
    double part = double(step) / SIGHT_STEPS;
    if (state.tileAt(from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part) == Tile::Wall) return false;
  }
  return true;
}

Action choose(const State &state, const Unit &unit) {
  Vec here = unit.position;
  const Unit &enemy = *nearest(here, state.units, [&](const Unit &other) { return other.playerId != unit.playerId; });
  bool hurt = unit.health <= state.properties.unitMaxHealth / 2;
  const LootBox *box = nearest(here, state.loot, [&](const LootBox &loot) {
    return unit.weapon ? hurt && loot.item == Item::HealthPack : loot.item == Item::Weapon;
  });
  Vec target = box ? box->position : enemy.position;

  bool blocked = state.tileAt(here.x + (target.x > here.x ? 1 : -1), here.y) == Tile::Wall;
  Action action;
  action.velocity = (target.x - here.x) * state.properties.ticksPerSecond;
  action.jump = blocked || target.y > here.y;
  action.jumpDown = !action.jump;
  action.aim = {enemy.position.x - here.x, enemy.position.y - here.y};
  action.shoot = unit.weapon && isClear(state, unit.centre(), enemy.centre());
  if (action.shoot) drawLine(unit.centre(), enemy.centre(), {1, 0.85f, 0.3f, 0.6f});
  return action;
}

int main(int argc, char **argv) { play(argc, argv, choose); }
