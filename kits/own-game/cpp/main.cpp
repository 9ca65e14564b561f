// A bot to build on. Standard output carries its moves, so print anything else to std::cerr.
#include <iostream>

#include "json.hpp"

// GAME_TITLE. A sight looks like this:
// SAMPLE_SIGHT
// ABOUT_MOVES
// Read it as in `sight["name"][0].integer()`, and return a number, a string, a Json::List or a Json::Object.
Json choose(const Json& sight, int seat, int turn) {
  // FIRST_TASK
  return Json::parse(OPENING_MOVE);
}

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    const Json message = Json::parse(line);
    std::cout << choose(message["sight"], message["seat"].integer(), message["turn"].integer()) << std::endl;
  }
}
