import { chmodSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { SHIPPED } from '../../../server/bots/build/languages.ts';
import { withSettings } from '../../../server/bots/build/settings.ts';
import { jsonWire } from '../../../shared/game/json-wire.ts';
import { pacghost } from '../../../shared/games/pacghost/index.ts';
import { paintball } from '../../../shared/games/paintball/index.ts';
import { tanks } from '../../../shared/games/tanks/index.ts';
import { playScript, pythonBot } from '../../support/bots.ts';
import { ringside, scratch } from '../../support/cli.ts';

const C_BOT = `#include <stdio.h>\nint main(void) { for (int i = 0; i < 6; i++) puts("idle idle idle idle"); }`;

/** Puts a program that always fails first on the PATH, as `gcc`. */
function failingCompiler(name) {
  const folder = scratch({ [`bin/${name}`]: '#!/bin/sh\necho "cannot work" >&2; exit 1\n' });
  for (const path of ['', 'bin', `bin/${name}`]) chmodSync(join(folder, path), 0o755);
  if (name !== 'gcc') symlinkSync(name, join(folder, 'bin/gcc'));
  return { PATH: join(folder, 'bin') + delimiter + process.env.PATH };
}

test('a ccache link before the compiler is passed over', async () => {
  const seat = await playScript(C_BOT, { file: 'bot.c', env: failingCompiler('ccache'), words: ['--tournament'] });
  expect(seat.verdict).toBe('ok');
});

test("a compiler that builds nothing is the host's fault", async () => {
  const { status, stderr } = await ringside(['play', 'paintball', 'bot.c', 'builtin:idle', '--tournament'], {
    cwd: scratch({ 'bot.c': `${C_BOT}\nint *class = (void *)0;` }),
    env: failingCompiler('gcc'),
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/C does not work on this machine.*cannot work/)]);
});

test('a script that lacks a library is told which, in practice mode too', async () => {
  const { stderr } = await ringside(['play', 'paintball', 'bot.py', 'builtin:idle'], {
    cwd: scratch({ 'bot.py': 'import absent' }),
  });
  expect(stderr).toMatch(/The bot needs absent, which it does not bring .* Python 3 has /);
});

test('a greeting on standard output is quoted on the terminal, even when the log is not shown', async () => {
  const cwd = scratch({ 'bot.py': pythonBot({ before: 'print("Using the fast backend.")' }) });
  const words = ['play', 'paintball', 'bot.py', 'builtin:idle', '--set', 'turns=3', '--json'];
  expect((await ringside(words, { cwd })).stderr).toMatch(
    /^\[Red\] .*"Using the fast backend\.".* belongs on standard error\.\n$/,
  );
});

test.each([
  ['Paintball', paintball.wire, 'move 1\nidle idle idle'],
  ['Tanks', tanks.wire, 'R D maybe'],
  ['Pac-Ghost', pacghost.wire, 'L R x F L Y N Y'],
  ['an own game', jsonWire, '{"take":1}'],
])('%s tells stray output from a wrong reply', (_name, wire, reply) => {
  const decoder = wire.decoder(0);
  decoder.decode(Buffer.from(`${reply}\n`));
  expect(decoder.stray).toBeUndefined();
  try {
    decoder.decode(Buffer.from('Loaded model\nand more\n'));
  } catch (error) {
    expect(error.message).toContain('is not JSON');
  }
  expect(decoder.stray).toBe('Loaded model');
});

const read = (content) => withSettings(SHIPPED, join(scratch({ 'languages.json': content }), 'languages.json'));
const RUBY = '{\r\n// Added for 2031\r\n"Ruby": { "extensions": ["RB"], "run": "ruby {script}", },\r\n}';

test.each([
  ['UTF-8 with a byte-order mark', `\ufeff${RUBY}`],
  ['UTF-16', Buffer.from(`\ufeff${RUBY}`, 'utf16le')],
])('a settings file is read in %s, with comments and loose commas', (_name, content) => {
  expect(read(content)[0]).toMatchObject({ id: 'ruby', extensions: ['.rb'], run: { tool: { name: 'ruby' } } });
});

test.each([
  ['{ "ruby": { "extensions": ".rb" } }', 'ruby: give the command that will "run" a bot'],
  ['{ "ruby": { "extension": ".rb" } }', 'ruby: unrecognized key: "extension"'],
  ['{ "c": { "run": "{exe}" } }', 'c: there is no placeholder {exe}: try {source}'],
  ['{ "c": { "build": "a && b" } }', 'cannot use &&: give a list of commands'],
  ['{ "c": { "main": "(" } }', 'c: main: it is not a regular expression'],
  ['{ "c": { "libraries": "nowhere" } }', 'c: there is no folder'],
  ['{ "cmd": {} }', '"cmd" cannot be a language\'s id'],
  ['[]', 'give an object that holds each language under its id'],
  ['{ "c": {\n "run" } }', 'line 2, column 8'],
])('the settings %s are refused with the cause', (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});
