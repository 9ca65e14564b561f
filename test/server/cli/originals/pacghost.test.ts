import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ringside, ringsideJson, scratch, start } from '../../../support/cli.ts';

// The contest's players have these habits: a folder holds both languages and an old build, class Main is in a file
// of another name, a reply ends in a space, and the end of input makes the C++ one spin and the Java one throw.
const PLAYER = {
  'Main.cpp': `#include <cstdio>
    int main() {
      for (;;) {
        for (int count = 0, number; count < 1003; count++) scanf("%d", &number);
        puts("F F F F F N Y N ");
        fflush(stdout);
      }
    }`,
  'Team.java': `class Plan { static final String MOVE = "F F F F F N N Y "; }
class Main {
  public static void main(String[] words) {
    for (java.util.Scanner input = new java.util.Scanner(System.in); ; System.out.println(Plan.MOVE)) {
      for (int count = 0; count < 1003; count++) input.nextInt();
    }
  }
}`,
  'Main.class': 'stale',
  'Main.exe': 'MZ',
};

const inFolder = (folder) => Object.entries(PLAYER).map(([name, text]) => [`${folder}/${name}`, text]);
const cwd = scratch({ ...Object.fromEntries([...inFolder('player0'), ...inFolder('player1')]), 'empty/notes.txt': '' });

/** A C++ bot that runs these statements for each state, and then idles. */
const cppBot = (statements) => `#include <fstream>
  #include <iostream>
  #include <thread>
  int main() {
    for (int turn, held = 0; std::cin >> turn; ) {
      for (int count = 1, number; count < 1003; count++) std::cin >> number;
      ${statements}
      std::cout << "F F F F F N N N" << std::endl;
    }
  }`;

describe("the contest's command line", () => {
  test('plays a C++ and a Java folder for the turns asked, and ends bots that never exit', async () => {
    const result = await ringsideJson(['pacghost', 'player0', 'player1', 'CPP', 'Java', 30], { cwd });
    expect(result.turns).toBe(30);
    expect(result.seats).toMatchObject([
      { name: 'player0', verdict: 'ok', alerts: 0 },
      { name: 'player1', verdict: 'ok', alerts: 0 },
    ]);
  });

  test('with no arguments, plays player0 against player1 for 100 turns', async () => {
    const { status, stdout } = await ringside(['pacghost'], { cwd });
    expect(status).toBe(0);
    expect(stdout).toMatch(/100 turns[\s\S]*Yellow +player0 +-?\d+ +ok[\s\S]*Green +player1 +-?\d+ +ok/);
  });

  test("in debug mode, plays a turn for each Enter and prints Yellow's input and reply", async () => {
    const command = start(['pacghost', 'player0', 'player1', 'cpp', 'cpp', 3, 1], { cwd });
    await command.printed(/Press Enter to play turn 0\.\n$/);
    expect(command.stdout).not.toContain('Input');
    command.child.stdin.write('\n');
    await command.printed(/Press Enter to play turn 1\.\n$/);
    expect(command.stdout).toMatch(/^.*\nInput:\n0\n0 0\n20 1\n([\d ]*\n){174}Reply: F F F F F N Y N\n.*\n$/);
    command.child.stdin.end();
    const { status, stdout } = await command.finished;
    expect([status, stdout.match(/^Reply: /gm).length]).toEqual([0, 3]);
  });

  test.each([
    ['player0 player1 python java', 'Give cpp or java'],
    ['player0 nowhere cpp cpp', 'there is no folder "nowhere"'],
    ['empty player1 cpp cpp', 'empty has no Main.cpp'],
    ['player0 player1 cpp cpp many', 'turns must be a whole number'],
    ['player0 player1 cpp cpp 5 yes', 'Give 1 for debug mode, or 0'],
  ])('refuses "%s"', async (words, message) => {
    const { status, stderr } = await ringside(['pacghost', ...words.split(' ')], { cwd });
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});

describe('bots that falter', () => {
  test('a slow bot is sent no state while it owes a reply, and its late reply is discarded', async () => {
    const folder = scratch({
      // It holds back one reply, all illegal steps, until Green has been asked about the turn after.
      'slow/Main.cpp': cppBot(`std::cerr << turn << std::endl;
        if (turn > 0 && !held++) {
          while (!std::ifstream("../past-" + std::to_string(turn + 1))) std::this_thread::sleep_for(std::chrono::milliseconds(5));
          std::cout << "X X X X X Y Y Y" << std::endl;
          continue;
        }`),
      'witness/Main.cpp': cppBot('while (held <= turn) std::ofstream("../past-" + std::to_string(held++));'),
    });
    const { seats } = await ringsideJson(['pacghost', 'slow', 'witness', 'cpp', 'cpp', 30, '--logs', 'logs'], {
      cwd: folder,
    });
    const seen = readFileSync(join(folder, 'logs/seat-0.log'), 'utf8').trim().split('\n').map(Number);
    expect(seats[0]).toMatchObject({ verdict: 'ok', alerts: 0 });
    expect(seats[0].skipped).toBeGreaterThanOrEqual(2);
    expect(seen[2] - seen[1]).toBeGreaterThanOrEqual(2);
    expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
  });

  test('a bot that dies idles to the end, and can still win', async () => {
    const rows = Array(40).fill('.'.repeat(40));
    rows[1] = `${'.'.repeat(20)}+${'.'.repeat(19)}`;
    const folder = scratch({ 'dead.mjs': 'process.exit(3);', 'Lucky.txt': rows.join('\n') });
    const result = await ringsideJson(['play', 'pacghost', 'dead.mjs', 'builtin:idle', '--map', 'Lucky.txt'], {
      cwd: folder,
    });
    expect(result).toMatchObject({ turns: 500, winner: 0, seats: [{ verdict: 'crashed', score: 5 }, { score: 0 }] });
  });

  test('with no clock, a line that is too short brings a hint of why nothing happens', async () => {
    const folder = scratch({ 'short.mjs': "console.log('L R D F L'); process.stdin.resume();" });
    const command = start(['play', 'pacghost', 'short.mjs', 'builtin:idle'], { cwd: folder });
    await command.printed(/Still waiting for Yellow/);
    expect((await command.stop()).stderr).toContain('too few commands');
  });
});
