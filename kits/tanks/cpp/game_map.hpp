// Reads the state of a round and offers helpers on it. Your strategy goes in main.cpp.
#pragma once

#include <chrono>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

enum class Direction : char { Left = 'L', Right = 'R', Up = 'U', Down = 'D', None = '-' };
constexpr Direction Directions[] = {Direction::Left, Direction::Right, Direction::Up, Direction::Down};

// x, then y. (0, 0) is the top left square.
using Position = std::pair<int, int>;

// Straight on, as a missile flies: the result may be off the board.
inline Position Ahead(Position from, Direction direction, int distance = 1) {
  return {from.first + distance * ((direction == Direction::Right) - (direction == Direction::Left)),
          from.second + distance * ((direction == Direction::Down) - (direction == Direction::Up))};
}

inline std::string Words(Position position) {
  return std::to_string(position.first) + " " + std::to_string(position.second);
}

struct Tank {
  Position position;
  Direction move, tower;
  bool fired, inFlames;
};

struct Missile {
  bool own;
  Position head, tail;
  Direction direction;
  bool inFlames;
};

class GameMap {
 public:
  int round = 0;
  std::vector<std::string> rows;
  Tank own{}, enemy{};
  std::vector<Missile> missiles;

  // Waits for the next round. False once the game has ended.
  bool Read() {
    if (!(std::cin >> round) || round < 0) return false;
    created = std::chrono::steady_clock::now();
    std::cin >> width >> height;
    rows.resize(height);
    for (std::string& row : rows) std::cin >> row;
    for (Tank* tank : {&own, &enemy}) {
      tank->position = ReadPosition();
      tank->move = ReadDirection();
      tank->tower = ReadDirection();
      std::cin >> tank->fired >> tank->inFlames;
    }
    missiles.resize(ReadNumber());
    for (Missile& missile : missiles) {
      missile = {ReadNumber() == 0, ReadPosition(), ReadPosition(), ReadDirection(), ReadNumber() == 1};
    }
    return bool(std::cin);
  }

  int SizeX() const { return width; }
  int SizeY() const { return height; }
  Position OwnPosition() const { return own.position; }
  Position EnemyPosition() const { return enemy.position; }

  // No wall and no mine. A tank or a missile may be there.
  bool IsEmpty(Position position) const { return rows[position.second][position.first] == '.'; }

  // Exploded missiles count too.
  bool IsMissileInPosition(Position position) const {
    for (const Missile& missile : missiles) {
      if (missile.head == position || missile.tail == position) return true;
    }
    return false;
  }

  // One step as a tank drives, wrapping at the edges.
  Position Move(Position from, Direction direction) const {
    const Position to = Ahead(from, direction);
    return {(to.first + width) % width, (to.second + height) % height};
  }
  Position MoveLeft(Position from) const { return Move(from, Direction::Left); }
  Position MoveRight(Position from) const { return Move(from, Direction::Right); }
  Position MoveUp(Position from) const { return Move(from, Direction::Up); }
  Position MoveDown(Position from) const { return Move(from, Direction::Down); }

  // Milliseconds since this state arrived.
  long long Elapsed() const {
    return std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - created).count();
  }

  // Writes the walls and mines to the log.
  void PrintMap() const {
    for (const std::string& row : rows) std::cerr << row << '\n';
  }

  // Writes the tanks, the board and the missiles to the log.
  void PrintState() const {
    std::cerr << "own " << Words(own.position) << "\nenemy " << Words(enemy.position) << '\n';
    PrintMap();
    for (const Missile& missile : missiles) {
      std::cerr << "missile " << Words(missile.head) << ' ' << Words(missile.tail) << ' ' << char(missile.direction)
                << '\n';
    }
  }

 private:
  int width = 0, height = 0;
  std::chrono::steady_clock::time_point created;

  static int ReadNumber() {
    int number = 0;
    std::cin >> number;
    return number;
  }
  static Position ReadPosition() { return {ReadNumber(), ReadNumber()}; }
  static Direction ReadDirection() {
    char letter = '-';
    std::cin >> letter;
    return Direction(letter);
  }
};

// Call it once a round. In a paced match you may call it again: the last call counts.
inline void SetJoystick(Direction move, Direction tower, bool fire) {
  std::cout << char(move) << ' ' << char(tower) << ' ' << fire << std::endl;
}

inline void DrawLine(Position start, Position end, const std::string& colour = "#ffffff") {
  std::cerr << "@line " + Words(start) + " " + Words(end) + " " + colour + "\n";
}

inline void DrawBox(Position corner, Position opposite, const std::string& colour = "#ffffff") {
  std::cerr << "@box " + Words(corner) + " " + Words(opposite) + " " + colour + "\n";
}

inline void DrawText(Position position, const std::string& words, const std::string& colour = "#ffffff") {
  std::cerr << "@text " + Words(position) + " " + colour + " " + words + "\n";
}
