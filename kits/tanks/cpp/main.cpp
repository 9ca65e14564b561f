// Drives where there is most room, dodges missiles, and fires towards the enemy.
#include <algorithm>
#include <cstdlib>
#include <set>

#include "game_map.hpp"

// How many squares can be reached from one.
int Room(const GameMap& game, Position start) {
  std::set<Position> seen = {game.OwnPosition(), game.EnemyPosition(), start};
  std::vector<Position> reached = {start};
  for (size_t next = 0; next < reached.size(); next++) {
    for (Direction direction : Directions) {
      const Position step = game.Move(reached[next], direction);
      if (game.IsEmpty(step) && seen.insert(step).second) reached.push_back(step);
    }
  }
  return int(reached.size());
}

// Whether the square is at a missile's head or on the two that it flies to next.
bool IsUnderFire(const GameMap& game, Position square) {
  for (const Missile& missile : game.missiles) {
    for (int distance = 0; distance <= 2; distance++) {
      if (!missile.inFlames && Ahead(missile.head, missile.direction, distance) == square) return true;
    }
  }
  return false;
}

int Worth(const GameMap& game, Direction direction) {
  const Position square = game.Move(game.OwnPosition(), direction);
  if (!game.IsEmpty(square) || square == game.EnemyPosition()) return 0;
  return IsUnderFire(game, square) ? 1 : 1 + Room(game, square);
}

void MakeMove(const GameMap& game) {
  Direction move = Direction::Left;
  for (Direction direction : Directions) {
    if (Worth(game, direction) > Worth(game, move)) move = direction;
  }
  const Position target = game.Move(game.OwnPosition(), move);
  DrawLine(target, game.EnemyPosition());

  // A missile starts from the square that the tank is about to enter.
  const int dx = game.EnemyPosition().first - target.first;
  const int dy = game.EnemyPosition().second - target.second;
  const Direction across = dx > 0 ? Direction::Right : Direction::Left;
  const Direction along = dy > 0 ? Direction::Down : Direction::Up;
  SetJoystick(move, std::abs(dx) > std::abs(dy) ? across : along, std::min(std::abs(dx), std::abs(dy)) <= 1);
}

int main() {
  GameMap game;
  while (game.Read()) MakeMove(game);
}
