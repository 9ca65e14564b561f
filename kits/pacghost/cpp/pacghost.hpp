// Reads the states of the Pac-Ghost Challenge and writes its moves. Your strategy goes in main.cpp.
#pragma once

#include <array>
#include <cstdlib>
#include <iostream>
#include <string>

constexpr int SIZE = 40;
constexpr int BOMB_WAIT = 20;
constexpr char DIRECTIONS[] = {'L', 'R', 'U', 'D'};
constexpr char STAY = 'F';

enum Food { NO_FOOD, POSITIVE, NEGATIVE, POWER };

struct Point {
  int x = 0, y = 0;

  Point wrapped() const { return {(x + SIZE) % SIZE, (y + SIZE) % SIZE}; }
  bool onBoard() const { return x >= 0 && x < SIZE && y >= 0 && y < SIZE; }
  bool inBlastOf(Point bomb) const { return std::abs(x - bomb.x) <= 2 && std::abs(y - bomb.y) <= 2; }

  // Only Pacs wrap, so a ghost's next cell may be off the board.
  Point step(char direction, bool wraps) const {
    Point next{x + (direction == 'R') - (direction == 'L'), y + (direction == 'D') - (direction == 'U')};
    return wraps ? next.wrapped() : next;
  }
};

template <typename Value>
struct Grid {
  Value values[SIZE][SIZE] = {};
  Value& operator[](Point point) { return values[point.y][point.x]; }
};

struct Cell {
  int seenIn = -1;  // The turn in which the rest was last seen, or -1 if never.
  int food = NO_FOOD;
  int bomb = 0;   // Turns left. A Pac cannot move while this is above 0.
  int power = 0;  // The same for a ghost.
  int wall = 0;
};

struct State {
  int turn = 0, score = 0, rivalScore = 0;
  std::array<Point, 5> pieces, rivals;  // Pac 1, Pac 2, then Ghosts 1 to 3.
  Grid<Cell> cells;

  // Takes in the next turn, keeping the cells that are out of sight. False when the input has ended.
  bool read() {
    if (!(std::cin >> turn >> score >> rivalScore)) return false;
    for (Point& piece : pieces) std::cin >> piece.x >> piece.y;
    for (Point& rival : rivals) std::cin >> rival.x >> rival.y;
    for (Point piece : pieces) {
      for (int Cell::*matrix : {&Cell::food, &Cell::bomb, &Cell::power, &Cell::wall}) {
        for (int index = 0; index < 49; index++) {
          Cell& cell = cells[Point{piece.x + index % 7 - 3, piece.y + index / 7 - 3}.wrapped()];
          std::cin >> cell.*matrix;
          cell.seenIn = turn;
        }
      }
    }
    return bool(std::cin);
  }
};

struct Move {
  std::array<char, 5> steps{{STAY, STAY, STAY, STAY, STAY}};
  std::array<bool, 3> bombs{};

  void send() const {
    for (char step : steps) std::cout << step << ' ';
    for (bool bomb : bombs) std::cout << (bomb ? "Y " : "N ");
    std::cout << std::endl;
  }
};

// These draw on the field in the viewer. Anything else on standard error goes to your log.

inline std::string toText(Point point) { return std::to_string(point.x) + " " + std::to_string(point.y) + " "; }

inline void drawLine(Point start, Point end, const std::string& colour = "#ffffff") {
  std::cerr << "@line " + toText(start) + toText(end) + colour + "\n";
}

inline void drawBox(Point corner, Point opposite, const std::string& colour = "#ffffff") {
  std::cerr << "@box " + toText(corner) + toText(opposite) + colour + "\n";
}

inline void drawText(Point at, const std::string& words, const std::string& colour = "#ffffff") {
  std::cerr << "@text " + toText(at) + colour + " " + words + "\n";
}
