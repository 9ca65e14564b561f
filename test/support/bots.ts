import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ringsideJson, scratch } from './cli.ts';

/** A Paintball bot in Python. `each` runs for every state, with `turn` and `state` set, and answers by calling `reply()`. */
export function pythonBot({ before = '', each = 'reply()', after = '' } = {}) {
  return [
    'import os, sys, time',
    'def reply(text="idle\\n" * 4):',
    '    sys.stdout.write(text); sys.stdout.flush()',
    before,
    'for first in iter(sys.stdin.readline, ""):',
    '    turn = int(first)',
    '    if turn < 0: break',
    '    state = [sys.stdin.readline() for _ in range(40)]',
    each.replace(/^/gm, '    '),
    after,
    '',
  ].join('\n');
}

/** Plays a short match against a well-behaved opponent, and gives the first seat's result and log. */
export async function playScript(script, { words = [], turns = 6, env = {}, file = 'bot.py' } = {}) {
  const cwd = scratch({ [file]: script });
  const fixed = ['--map', 'Field1', '--seed', 1, '--set', `turns=${turns}`, '--logs', '.', '--replay', 'game.replay'];
  const result = await ringsideJson(['play', 'paintball', file, 'builtin:idle', ...fixed, ...words], { cwd, env });
  if (result.turns !== turns || result.seats[1].verdict !== 'ok') throw new Error('the opponent was disturbed');
  return { ...result.seats[0], cwd, log: readFileSync(join(cwd, 'seat-0.log'), 'utf8') };
}

/** The live processes with this word in their command line. */
export function processesNamed(word) {
  return readdirSync('/proc').filter((pid) => {
    try {
      return /^\d+$/.test(pid) && readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes(word);
    } catch {
      return false;
    }
  });
}
