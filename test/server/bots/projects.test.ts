import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { unpack } from '../../../server/bots/build/archive.ts';
import { detect } from '../../../server/bots/build/detect.ts';
import { offeredLanguages } from '../../../server/bots/build/offered.ts';
import { findSource } from '../../../server/bots/build/source.ts';
import { build } from '../../../server/match/pool/build-task.ts';
import { scratch } from '../../support/cli.ts';
import { expectHelloInBothModes, outputOf } from './builds.ts';

const CRATE = '[package]\nname = "book"\nversion = "1.2.0"\nedition = "2021"\n';
const GO_MODULE = { 'go.mod': 'module example.com/book\n', 'book.go': 'package book\n\nconst Word = "hello"\n' };
const zipOf = (files, folder = '') =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [folder + path, strToU8(text)])));

/** An operator's settings: one more language, and a library called "book" for five of the shipped ones. */
const site = scratch({
  'languages.json': `{
    // Perl is on every machine that has Git.
    "perl": { "title": "Perl", "extensions": "pl", "run": "perl -I{libraries} {script}", "version": "perl -v", "libraries": "perl" },
    "python": { "libraries": ["python"] }, "javascript": { "libraries": ["node_modules"] }, "c": { "libraries": ["c"] },
    "rust": { "libraries": ["crates"] }, "go": { "libraries": ["go"] },
  }`,
  'perl/Book.pm': 'package Book; our $WORD = "hello"; 1;',
  'python/book.py': 'WORD = "hello"',
  'python/book-1.2.0.dist-info/METADATA': '',
  'node_modules/book/package.json': '{ "version": "1.2.0" }',
  'node_modules/book/index.js': 'exports.WORD = "hello";',
  'c/include/book.h': '#define WORD "hello"',
  'crates/book/Cargo.toml': CRATE,
  'crates/book/.cargo-checksum.json': '{"files":{}}',
  'crates/book/src/lib.rs': 'pub const WORD: &str = "hello";',
  'go/cache/download/example.com/book/@v/v1.2.0.mod': GO_MODULE['go.mod'],
  'go/cache/download/example.com/book/@v/v1.2.0.info': '{"Version":"v1.2.0"}',
  'go/cache/download/example.com/book/@v/v1.2.0.zip': zipOf(GO_MODULE, 'example.com/book@v1.2.0/'),
});
execFileSync('chmod', ['-R', 'a+rX', site]);
vi.stubEnv('RINGSIDE_LANGUAGES', join(site, 'languages.json'));

const C_MAIN = '#include <stdio.h>\nint main(void) { puts(WORD); }\n';
const cargo = (dependencies) => `[package]\nname = "my-bot"\nversion = "0.1.0"\nedition = "2021"\n${dependencies}`;

const PROJECTS = {
  "a language that the operator added, with the operator's library": { 'bot.pl': 'use Book; print $Book::WORD;' },
  'C with headers in include/, a table, a test and a listed library': {
    'src/main.c': `#include <book.h>\n#include "plan/new.h"\n#include <stdio.h>\nint main(void) { if (new() == 3) puts(WORD); }`,
    'src/new.c':
      '#include <math.h>\nint new(void) { volatile double nine =\n#include "../table.txt"\n; return sqrt(nine); }',
    'include/plan/new.h': 'int new(void);',
    'table.txt': '9',
    'tests/test_new.c': '#include <framework.h>',
  },
  'C++20 with a C file, an included source, and 40 MB of stack': {
    'main.cpp': `#include <cstdio>\n#include "deep.cpp"\nextern "C" int new_depth();\nint main() { if (deep(new_depth())) std::puts("hello"); }`,
    'deep.cpp':
      'consteval int one() { return 1; }\nint deep(int n) { volatile char pad[1024] = {}; return n ? deep(n - 1) + pad[0] : one(); }',
    'depth.c': 'int new_depth(void) { int class = 40000; return class; }',
  },
  'C++ in a .c file': { 'bot.c': '#include <cstdio>\nint main() { std::puts("hello"); }' },
  'a Makefile, with its stale products and a second program': {
    Makefile:
      'all: robot tests\nrobot: main.o\n\t$(CC) -o $@ $<\ntests: robot\n\tcp $< $@\nCFLAGS = -DWORD=\'"hello"\'\n',
    'main.c': C_MAIN,
    'main.o': 'stale',
    robot: '\x7fELF stale',
  },
  'a Makefile that only packs': { Makefile: 'zip:\n\tno-such-packer\n', 'main.c': `#define WORD "hello"\n${C_MAIN}` },
  'CMake, with an old build folder': {
    'CMakeLists.txt':
      'cmake_minimum_required(VERSION 3.10)\nproject(x C)\nadd_executable(x src/x.c)\ntarget_compile_definitions(x PRIVATE WORD="hello")',
    'src/x.c': C_MAIN,
    'cmake-build-debug/CMakeCache.txt': '',
    'cmake-build-debug/main.c': 'int main() {}',
  },
  'Cargo, with a listed crate, a lock file for another version, and crates for its tests': {
    'Cargo.toml': cargo('[dev-dependencies]\nbenchmarks = "1"\n[dependencies]\nbook = "1"\n'),
    'Cargo.lock': 'version = 3\n[[package]]\nname = "book"\nversion = "1.0.0"\nsource = "registry+x"\n',
    'src/main.rs': 'fn main() { println!("{}{}", book::WORD, include_str!("../empty.txt")); }',
    'empty.txt': '',
    'target/debug/build/main.rs': 'fn main() {}',
  },
  'a Go module under cmd/, with a listed module and an embedded file': {
    'go.mod': 'module bot\n\ngo 1.18.1\n\nrequire example.com/book v1.2.0\n',
    'cmd/bot/main.go':
      'package main\nimport (_ "embed"; "example.com/book")\n//go:embed *.txt\nvar rest string\nfunc main() { println(book.Word + rest) }',
    'cmd/bot/empty.txt': '',
    'cmd/bot/main_test.go': 'package main\nimport "example.com/framework"',
  },
  'Maven, with a resource, a module, a test, a second program and old classes': {
    'pom.xml': '<project><mainClass>com.example.Second</mainClass></project>',
    'src/main/java/module-info.java': 'module bot {}',
    'src/main/java/com/example/Main.java':
      'package com.example; public class Main { public static void main(String[] a) {} }',
    'src/main/java/com/example/Second.java': `package com.example;\npublic class Second { public static void main(String[] a) {
      System.out.println(new java.util.Scanner(Second.class.getResourceAsStream("/word.txt")).next()); } }`,
    'src/main/resources/word.txt': 'hello',
    'src/test/java/com/example/SecondTest.java': 'import org.junit.Test;',
    'target/classes/com/example/Main.class': 'stale',
  },
  'TypeScript whose parts find their data, with a dependency and an old build': {
    'package.json': '{ "scripts": { "start": "tsx src/go.ts" }, "main": "dist/go.js" }',
    'src/go.ts': `import { start } from './data/start'; import end from 'ending'; import { readFileSync } from 'node:fs';
      if (require.main === module) console.log(start + readFileSync(new URL('middle.txt', import.meta.url)) + end);`,
    'src/index.ts': '',
    'src/middle.txt': 'll',
    'src/data/start.ts': `export const start: string = require('fs').readFileSync(__dirname + '/start.txt', 'utf8');`,
    'src/data/start.txt': 'he',
    'dist/go.js': '',
    'node_modules/ending/index.js': 'module.exports = "o";',
  },
  'JavaScript that imports a listed package, and brings one that needs another': {
    'index.mjs': `import { WORD } from 'book'; import say from 'say'; say(WORD);`,
    'node_modules/say/package.json': '{ "dependencies": { "print": "1" } }',
    'node_modules/say/index.js': 'module.exports = require("print");',
    'node_modules/print/index.js': 'module.exports = console.log;',
  },
  'a Python project under src/, with a command, a listed library and a virtual environment': {
    'pyproject.toml': '[project.scripts]\nplay = "robot.cli:start"\n',
    'src/robot/__init__.py': '',
    'src/robot/cli.py': 'from robot.words import WORD\ndef start(): print(WORD)',
    'src/robot/words.py': 'from book import WORD',
    'env/pyvenv.cfg': '',
    'env/main.py': '',
  },
  'a folder that is itself a Python package': {
    '__init__.py': '',
    '__main__.py': 'from . import first\nimport mybot.second\nprint(first.PART + mybot.second.PART)',
    'first.py': 'PART = "hel"',
    'second.py': 'PART = "lo"',
  },
};

test.each(Object.entries(PROJECTS))('%s runs in both modes', (_name, files) => expectHelloInBothModes(files));

test.each([
  [
    'gradle',
    {
      'build.gradle': "mainClassName = 'a.B'",
      'src/main/java/a/B.java': '',
      'src/main/java/a/Main.java': 'void main(',
    },
    'src/main/java/a/B.java',
  ],
  [
    'gradle.kts',
    { 'app/build.gradle.kts': 'mainClass.set("a.BKt")', 'app/src/a/B.kt': '', 'app/src/a/Main.kt': 'fun main(' },
    'app/src/a/B.kt',
  ],
  ['tests', { 'brain.py': '', 'tests/main.py': '__name__ == "__main__"', 'setup.py': '' }, 'brain.py'],
  ['nothing but a test', { 'test_bot.py': '' }, 'test_bot.py'],
  ['a jar that it uses', { 'Bot.kt': 'fun main(', 'lib/main.jar': '' }, 'Bot.kt'],
])('the entry point is found among %s', (_name, texts, entry) => {
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, () => Buffer.from(text)]));
  expect(detect('mine', files, {}).entry).toBe(entry);
});

test("of a bot's node_modules, only what its source needs is kept", async () => {
  const { files } = await findSource(
    scratch({
      'bot.js': 'require("used")',
      'bot.test.js': 'require("framework")',
      'node_modules/used/index.js': '',
      'node_modules/framework/index.js': '',
    }),
  );
  expect([...files.keys()].sort()).toEqual(['bot.js', 'bot.test.js', 'node_modules/used/index.js']);
});

test.each([
  [
    'bot.c',
    { 'bot.c': '#include <absent.h>\nint main() {}' },
    /needs absent\.h, .* C has these libraries here: book\.h\.$/,
  ],
  [
    '.',
    { 'Cargo.toml': cargo('[dependencies]\nabsent = "1"'), 'src/main.rs': 'fn main() {}' },
    /needs absent, .* book 1\.2\.0\.$/,
  ],
  [
    '.',
    { 'Cargo.toml': cargo('[dependencies]\nbook = "2"'), 'src/main.rs': 'fn main() {}' },
    /needs book = "\^2", .* book 1\.2\.0\.$/,
  ],
  [
    '.',
    {
      'go.mod': 'module bot\nrequire example.com/absent v1.0.0',
      'main.go': 'package main\nimport _ "example.com/absent"\nfunc main() {}',
    },
    /needs example\.com\/absent.* example\.com\/book v1\.2\.0\.$/,
  ],
  ['bot.ts', { 'bot.ts': 'import "absent"' }, /needs absent, .* TypeScript has only its standard library here\.$/],
])('a library that %s lacks is named, with those that there are', async (path, files, sentence) => {
  expect(await outputOf(join(scratch(files), path), true)).toMatch(sentence);
});

test.each([
  ["import { WORD } from 'book';\nconst fs = require('node:fs');\n/*\nimport 'old';\n*/", { kind: 'program' }],
  [
    "import './part.js';",
    { fault: { evidence: expect.stringMatching(/part\.js.*needs absent, .* book 1\.2\.0\.$/s) } },
  ],
])('an uploaded script %j is checked for its packages, but not once it was accepted', async (text, outcome) => {
  const zip = zipOf({ 'main.mjs': text, 'part.js': "const x = require('absent');" });
  const task = { game: 'paintball', name: 'bot.zip', zip, overrides: {}, conditions: { sandbox: true } };
  expect(await build(task)).toMatchObject(outcome);
  expect(await build({ ...task, accepted: true })).toMatchObject({ kind: 'program' });
});

test('the languages are listed with their versions and libraries', async () => {
  const languages = Object.fromEntries((await offeredLanguages()).map((language) => [language.id, language]));
  expect(languages.perl).toMatchObject({ title: 'Perl', extensions: ['.pl'], libraries: [{ name: 'Book' }] });
  expect(languages.javascript.version).toBe(process.versions.node);
  expect(languages.rust.manifests).toEqual(['Cargo.toml']);
  for (const id of ['python', 'javascript', 'rust'])
    expect(languages[id].libraries).toContainEqual({ name: 'book', version: '1.2.0' });
});

describe('an archive', () => {
  const tarOf = (folder) => execFileSync('tar', ['-cz', '-C', folder, '.']);

  test.each([
    ['zip', (files) => Buffer.from(zipOf(files))],
    ['tar.gz', (files) => tarOf(scratch(files))],
  ])("in %s keeps a Python package's folder, and leaves out what tools made", async (_name, pack) => {
    const files = { 'top/robot/__main__.py': 'from . import x', 'top/robot/env/pyvenv.cfg': '', 'top/.git/HEAD': '' };
    expect([...(await unpack('bot', pack(files))).keys()]).toEqual(['robot/__main__.py']);
  });

  test('in tar is refused if it has a link, or is cut short', async () => {
    const folder = scratch({ 'main.py': 'pass' });
    await expect(unpack('bot.tgz', tarOf(folder).subarray(0, 50))).rejects.toThrow('not a tar file, or it is damaged');
    symlinkSync('../other', join(folder, 'data'));
    await expect(unpack('bot.tgz', tarOf(folder))).rejects.toThrow('"data" is a link');
  });
});
