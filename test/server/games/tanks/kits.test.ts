import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tanks } from '../../../../shared/games/tanks/index.ts';
import { after } from '../../../shared/games/tanks/support.ts';
import { root } from '../../../support/games.ts';

/** Each replaces a kit's strategy with a program that logs the state and replies with what the helpers say. */
const PROBES = [
  {
    language: 'python',
    file: 'main.py',
    commands: [['python3', 'main.py']],
    source: `from game_map import *
for g in rounds():
    g.print_state()
    p, corner = g.own_position(), Position(0, 0)
    print(g.size_x, g.size_y, *g.move_left(corner), *g.move_up(corner), *g.move_right(g.enemy_position()), *g.move_down(p))
    print(*map(int, [g.is_empty(p), g.is_empty(corner), g.is_missile_in_position(g.move_right(p)), g.is_missile_in_position(p), g.elapsed() >= 0]))
    set_joystick(UP, None, True)`,
  },
  {
    language: 'cpp',
    file: 'main.cpp',
    commands: [['g++', '-std=c++17', 'main.cpp', '-o', 'probe'], ['./probe']],
    source: `#include "game_map.hpp"
int main() { for (GameMap g; g.Read();) {
  g.PrintState();
  Position p = g.OwnPosition(), corner{0, 0};
  std::cout << g.SizeX() << ' ' << g.SizeY();
  for (Position q : {g.MoveLeft(corner), g.MoveUp(corner), g.MoveRight(g.EnemyPosition()), g.MoveDown(p)}) std::cout << ' ' << Words(q);
  for (bool b : {g.IsEmpty(p), g.IsEmpty(corner), g.IsMissileInPosition(g.MoveRight(p)), g.IsMissileInPosition(p), g.Elapsed() >= 0}) std::cout << ' ' << b;
  std::cout << ' ';
  SetJoystick(Direction::Up, Direction::None, true);
} }`,
  },
  {
    language: 'java',
    file: 'Main.java',
    commands: [
      ['javac', 'Main.java'],
      ['java', 'Main'],
    ],
    source: `public class Main { public static void main(String[] a) { for (GameMap g; (g = GameMap.read()) != null;) {
  g.printState();
  GameMap.Position p = g.getOwnPosition(), corner = new GameMap.Position(0, 0);
  for (Object o : new Object[] {g.getSizeX(), g.getSizeY(), g.moveLeft(corner), g.moveUp(corner), g.moveRight(g.getEnemyPosition()), g.moveDown(p)}) System.out.println(o);
  for (boolean b : new boolean[] {g.isEmpty(p), g.isEmpty(corner), g.isMissileInPosition(g.moveRight(p)), g.isMissileInPosition(p), g.getElapsedTime() >= 0}) System.out.println(b ? 1 : 0);
  GameMap.setJoystick(GameMap.Direction.UP, null, true);
} } }`,
  },
  {
    language: 'csharp',
    file: 'Main.cs',
    commands: [
      ['mcs', 'Main.cs', 'GameMap.cs'],
      ['mono', 'Main.exe'],
    ],
    source: `class Probe { static void Main() { for (GameMap g; (g = GameMap.Read()) != null;) {
  g.PrintState();
  Position p = g.OwnPosition, corner = new Position(0, 0);
  foreach (var o in new object[] {g.SizeX, g.SizeY, g.MoveLeft(corner), g.MoveUp(corner), g.MoveRight(g.EnemyPosition), g.MoveDown(p)}) System.Console.WriteLine(o);
  foreach (var b in new[] {g.IsEmpty(p), g.IsEmpty(corner), g.IsMissileInPosition(g.MoveRight(p)), g.IsMissileInPosition(p), g.Elapsed >= 0}) System.Console.WriteLine(b ? 1 : 0);
  GameMap.SetJoystick(Direction.Up, Direction.None, true);
} } }`,
  },
];

test.for(PROBES)(
  '48: the $language kit wraps, prints walls and mines, and counts an exploded missile',
  { timeout: 120_000 },
  ({ language, file, source, commands }, { skip }) => {
    const cwd = mkdtempSync(join(tmpdir(), 'tanks-kit-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    cpSync(join(root, 'kits/tanks', language), cwd, { recursive: true });
    writeFileSync(join(cwd, file), source);
    const input = tanks.wire.encoder(0).encode(tanks.sight(after('0..x ..1. ....', 'RR1 R'), 0)) + tanks.wire.farewell;

    const runs = commands.map(([command, ...words]) => {
      const run = spawnSync(command, words, { cwd, input, encoding: 'utf8' });
      skip(run.error?.code === 'ENOENT', `${command} is not installed`);
      expect(run.status, run.stderr).toBe(0);
      return run;
    });
    const { stdout, stderr } = runs.at(-1);
    expect(stderr).toContain('own 1 0\nenemy 3 1\no..x\n..o.\n....\nmissile 3 0 2 0 R\n');
    expect(stdout.trim().split(/\s+/).join(' ')).toBe(
      ['4 3', '3 0', '0 2', '0 1', '1 1', '1 0 1 0 1', 'U - 1'].join(' '),
    );
  },
);
