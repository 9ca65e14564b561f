// A bot to build on. Standard output carries its moves, so print anything else to stderr.
#include <stdio.h>

#include "json.h"

// GAME_TITLE. A sight looks like this:
// SAMPLE_SIGHT
// ABOUT_MOVES
// Read it as in `json_item(json_member(sight, "name"), 0)->number`, and print the move as JSON, on one line.
static void choose(const Json *sight, int seat, int turn) {
  // FIRST_TASK
  printf("%s", OPENING_MOVE);
}

int main(void) {
  for (Json *message; (message = json_read(stdin)); json_free(message)) {
    choose(json_member(message, "sight"), json_member(message, "seat")->number, json_member(message, "turn")->number);
    printf("\n");
    fflush(stdout);
  }
}
