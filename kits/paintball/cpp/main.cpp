// A Paintball Panic bot to build on: it patrols, collects what it passes and shoots what it sees.
//
// The commands: idle, move X Y, launch X Y [X Y], pickup X Y [COUNT], drop X Y ITEM, plant X Y,
// crouch, stand, defend, undefend. Print anything else to standard error.
#include "paintball.h"

const Point POSTS[] = {{15, 15}, {23, 7}, {22, 22}, {7, 23}};
const int TURNS_PER_POST = 20;
const Point DIRECTIONS[] = {{-1, -1}, {-1, 0}, {-1, 1}, {0, -1}, {0, 1}, {1, -1}, {1, 0}, {1, 1}};

int visits[SIZE][SIZE];

std::string shoot(const State& state, const Child& child) {
  for (const Child& enemy : state.enemies) {
    if (child.balls == 0 || enemy.defending || child.at.stepsTo(enemy.at) > 7) continue;
    drawLine(child.at, enemy.at, "#ffd84d");
    // A ball bursts in the first half of its flight, so aim twice as far.
    return "launch " + Point{2 * enemy.at.x - child.at.x, 2 * enemy.at.y - child.at.y}.text();
  }
  return "";
}

bool wants(const Child& child, char kind) {
  if (kind == 'S') return !child.shield;
  if (kind == 'A') return child.launcher == Launcher::Basic;
  return kind == 'P' && child.balls < 80;
}

std::string collect(const State& state, const Child& child) {
  for (Point direction : DIRECTIONS) {
    Point at{child.at.x + direction.x, child.at.y + direction.y};
    if (!state.isOpen(at) || !wants(child, state.cells[at.x][at.y].kind)) continue;
    // Two children who reach for one cell both fail.
    int inReach = 0;
    for (const Child& other : state.team) inReach += other.at.stepsTo(at) <= 1;
    for (const Child& other : state.enemies) inReach += other.at.stepsTo(at) <= 1;
    if (inReach == 1) return "pickup " + at.text();
  }
  return "";
}

// Heads for a post. Cells cost more with every visit, which leads out of dead ends.
std::string patrol(const State& state, const Child& child, int number) {
  Point post = POSTS[(number + state.turn / TURNS_PER_POST) % (sizeof POSTS / sizeof *POSTS)];
  auto cost = [&](Point at) { return at.stepsTo(post) + 2 * visits[at.x][at.y]; };
  visits[child.at.x][child.at.y]++;
  Point best = child.at;
  for (Point direction : DIRECTIONS) {
    for (int steps = 1; steps <= 2; steps++) {
      Point at{child.at.x + steps * direction.x, child.at.y + steps * direction.y};
      if (!state.isOpen(at)) break;
      if (cost(at) < cost(best)) best = at;
    }
  }
  return "move " + best.text();
}

int main() {
  std::ios::sync_with_stdio(false);
  State state;
  while (readState(state)) {
    for (int number = 0; number < TEAM_SIZE; number++) {
      const Child& child = state.team[number];
      std::string command = shoot(state, child);
      if (command.empty()) command = collect(state, child);
      if (command.empty()) command = patrol(state, child, number);
      std::cout << command << "\n";
    }
    std::cout.flush();
  }
}
