// The least that a Paintball bot can do: count 41 lines, and idle.
#include <unistd.h>

int main() {
  static char input[1 << 16];
  const char move[] = "idle\nidle\nidle\nidle\n";
  int lines = 0;
  for (ssize_t length; (length = read(0, input, sizeof input)) > 0;) {
    for (ssize_t at = 0; at < length; at++) lines += input[at] == '\n';
    for (; lines >= 41; lines -= 41) {
      if (write(1, move, sizeof move - 1) < 0) return 1;
    }
  }
}
