import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, vi } from 'vitest';
import { root } from './games.ts';

export const bin = join(root, 'dist/server/cli/main.js');

const folders = [];
const running = new Set();

afterAll(async () => {
  await Promise.all([...running].map((command) => command.stop('SIGINT')));
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** Tries until `check` stops throwing. Unlike `expect.poll`, it also works in hooks. */
export function until(check) {
  return vi.waitFor(check, { timeout: 100_000, interval: 60 });
}

/** A folder with these files in it, removed after the test file. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'ringside-test-'));
  folders.push(folder);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Starts the built command. It is stopped after the test file, if it is still running. */
export function start(words, { cwd = scratch(), env = {}, prefix = [] } = {}) {
  const [program, ...rest] = [...prefix, process.execPath, bin, ...words.map(String)];
  const child = spawn(program, rest, {
    cwd,
    env: { ...process.env, RINGSIDE_CACHE: join(root, '.cache/tests'), ...env },
  });
  const command = {
    child,
    stdout: '',
    stderr: '',
    finished: new Promise((resolve) => {
      child.on('close', (status) => {
        running.delete(command);
        resolve({ status, stdout: command.stdout, stderr: command.stderr });
      });
    }),
    /** Waits until either stream matches, and gives the match. */
    async printed(pattern) {
      await until(() => expect(command.stdout + command.stderr).toMatch(pattern));
      return pattern.exec(command.stdout + command.stderr);
    },
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return command.finished;
    },
  };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      command[stream] += text;
    });
  }
  running.add(command);
  return command;
}

/** Runs the command to its end, and gives `{ status, stdout, stderr }`. */
export function ringside(words, options) {
  return start(words, options).finished;
}

/** Runs the command with --json, expects it to succeed, and gives the value. */
export async function ringsideJson(words, options) {
  const { status, stdout, stderr } = await ringside([...words, '--json'], options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
