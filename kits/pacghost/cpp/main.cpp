// A starter bot. Pacs go for the nearest food or unseen cell; ghosts chase the rival Pacs and bomb them.
#include <queue>
#include <utility>

#include "pacghost.hpp"

State state;
int nextBomb[3];  // The turn from which each ghost may bomb.

bool isTempting(Point point) {
  const Cell& cell = state.cells[point];
  return cell.seenIn < 0 || cell.food == POSITIVE || cell.food == POWER;
}

bool catchesRival(Point point) { return state.rivals[0].inBlastOf(point) || state.rivals[1].inBlastOf(point); }

// The first step of a shortest way to a goal, found by breadth-first search.
char headFor(Point start, bool isPac, bool (*isGoal)(Point)) {
  Grid<bool> visited;
  for (int piece = 0; piece < 5; piece++) visited[state.pieces[piece]] = visited[state.rivals[piece]] = true;
  std::queue<std::pair<Point, char>> queue;
  for (queue.push({start, STAY}); !queue.empty(); queue.pop()) {
    Point point = queue.front().first;
    char firstStep = queue.front().second;
    if (isGoal(point)) {
      if (isPac) drawLine(start, point);
      return firstStep;
    }
    for (char direction : DIRECTIONS) {
      Point target = point.step(direction, isPac);
      if (!target.onBoard() || visited[target]) continue;
      visited[target] = true;
      const Cell& cell = state.cells[target];
      if (cell.wall || (isPac && cell.food == NEGATIVE)) continue;
      queue.push({target, firstStep == STAY ? direction : firstStep});
    }
  }
  return STAY;
}

Move play() {
  Move move;
  for (int piece = 0; piece < 5; piece++) {
    Point& point = state.pieces[piece];
    bool isPac = piece < 2;
    bool frozen = (isPac ? state.cells[point].bomb : state.cells[point].power) > 0;
    if (!frozen) move.steps[piece] = headFor(point, isPac, isPac ? isTempting : catchesRival);
    // Pieces move in this order, so the later ones must know where this one went.
    point = point.step(move.steps[piece], isPac);
  }
  for (int ghost = 0; ghost < 3; ghost++) {
    Point point = state.pieces[2 + ghost];
    bool isAble = state.turn >= nextBomb[ghost] && state.cells[point].power == 0;
    bool isSafe = !state.pieces[0].inBlastOf(point) && !state.pieces[1].inBlastOf(point);
    move.bombs[ghost] = isAble && isSafe && catchesRival(point);
    if (move.bombs[ghost]) nextBomb[ghost] = state.turn + BOMB_WAIT;
  }
  return move;
}

int main() {
  std::ios::sync_with_stdio(false);
  while (state.read()) play().send();
}
