// The least that a Paintball bot can do: count 41 lines, and idle. With -DWALK its children step to and fro.
#include <cstring>
#include <unistd.h>

#ifdef WALK
const char* const moves[] = {"move 0 3\nmove 1 3\nmove 3 1\nmove 3 0\n", "move 0 2\nmove 1 2\nmove 2 1\nmove 2 0\n"};
#else
const char* const moves[] = {"idle\nidle\nidle\nidle\n", "idle\nidle\nidle\nidle\n"};
#endif

int main() {
  static char input[1 << 16];
  int lines = 0, turn = 0;
  for (ssize_t length; (length = read(0, input, sizeof input)) > 0;) {
    for (ssize_t at = 0; at < length; at++) lines += input[at] == '\n';
    for (; lines >= 41; lines -= 41) {
      const char* move = moves[turn++ % 2];
      if (write(1, move, std::strlen(move)) < 0) return 1;
    }
  }
}
