// Reads states and draws on the field. You always play as Red, from (0, 0).
#pragma once

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

const int SIZE = 31;
const int TEAM_SIZE = 4;

struct Point {
  int x, y;

  int stepsTo(Point other) const { return std::max(std::abs(x - other.x), std::abs(y - other.y)); }
  std::string text() const { return std::to_string(x) + " " + std::to_string(y); }
};

enum class Launcher { None, Basic, Rapid };

struct Child {
  Point at;
  bool crouching, defending, shield;
  Launcher launcher;
  int balls;
};

struct Cell {
  // . empty, T tree, V low wall, W high wall, R your flag, B their flag, P paintballs,
  // S shield, A adapter, L basic launcher, F rapid launcher, * out of sight
  char kind;
  int balls;
};

inline bool isOneOf(char letter, const std::string& letters) { return letters.find(letter) != std::string::npos; }

struct State {
  int turn, score, enemyScore;
  Cell cells[SIZE][SIZE];      // cells[x][y]
  std::vector<Child> team;     // in the order of your commands
  std::vector<Child> enemies;  // only those in sight

  // Whether the cell is on the field and holds no obstacle.
  bool isOpen(Point at) const {
    return at.x >= 0 && at.x < SIZE && at.y >= 0 && at.y < SIZE && !isOneOf(cells[at.x][at.y].kind, "TVWRB");
  }
};

inline Child readChild(int x) {
  Child child;
  char posture, defence, inventory;
  child.at.x = x;
  std::cin >> child.at.y >> posture >> defence >> inventory >> child.balls;
  child.crouching = posture == 'C';
  child.defending = defence == 'D';
  child.shield = isOneOf(inventory, "cdf");
  child.launcher = isOneOf(inventory, "bd") ? Launcher::Basic : isOneOf(inventory, "ef") ? Launcher::Rapid : Launcher::None;
  return child;
}

// Gives false once the game is over.
inline bool readState(State& state) {
  if (!(std::cin >> state.turn) || state.turn < 0) return false;
  std::cin >> state.score >> state.enemyScore;
  std::string word;
  for (auto& row : state.cells) {
    for (Cell& cell : row) {
      if (!(std::cin >> word)) return false;
      cell = {word[0], std::atoi(word.c_str() + 1)};
    }
  }
  state.team.clear();
  state.enemies.clear();
  for (int line = 0; line < 2 * TEAM_SIZE && std::cin >> word; line++) {
    if (word != "*") (line < TEAM_SIZE ? state.team : state.enemies).push_back(readChild(std::stoi(word)));
  }
  return !std::cin.fail();
}

inline void drawLine(Point from, Point to, const std::string& colour = "#ffffff") {
  std::cerr << "@line " + from.text() + " " + to.text() + " " + colour + "\n";
}

inline void drawBox(Point corner, Point opposite, const std::string& colour = "#ffffff") {
  std::cerr << "@box " + corner.text() + " " + opposite.text() + " " + colour + "\n";
}

inline void drawText(Point at, const std::string& words, const std::string& colour = "#ffffff") {
  std::cerr << "@text " + at.text() + " " + colour + " " + words + "\n";
}
