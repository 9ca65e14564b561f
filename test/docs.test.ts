import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import { beforeAll, describe, expect, test } from 'vitest';
import { readDefinition } from '../shared/contest/definition.ts';
import { allGames } from '../shared/games/index.ts';
import { scratch, start } from './support/cli.ts';
import { freePort, postgres, redis } from './support/daemons.ts';
import { root } from './support/games.ts';
import { runInProcess } from './support/in-process.ts';
import { contestant, contestOf, newStore, openSite } from './support/site.ts';

/**
 * Every command that the docs or `--help` show is run. One that names a new placeholder fails until
 * `FILES` or `fillIn` knows it.
 */

const read = (path) => readFileSync(join(root, path), 'utf8');
const PAGES = ['README.md', ...readdirSync(join(root, 'docs'), { recursive: true }).map((path) => `docs/${path}`)]
  .filter((path) => path.endsWith('.md'))
  .sort();

const GAMES = allGames.map(({ id }) => id);
const FENCED = /^```(\w*)\n([\s\S]*?)^```$/gm;
const fenced = (page, language) =>
  [...read(page).matchAll(FENCED)].filter((block) => block[1] === language).map((block) => block[2]);
const prose = (page) => read(page).replace(FENCED, '');

/** Whole lines, as in code blocks and help, and then what the prose has in backticks. */
function commandsIn(text) {
  const lines = text.replaceAll('\\\n', '').matchAll(/^ *(?:npx )?ringside (.+)$/gm);
  const spans = text.replace(FENCED, '').matchAll(/`(?:npx )?ringside\s([^`]+)`/g);
  return [...lines, ...spans].map(([, command]) => command.replace(/\s+/g, ' '));
}

const wordsOf = (command) =>
  execFileSync('sh', ['-c', `printf '%s\\0' ${command}`], { encoding: 'utf8' })
    .split('\0')
    .slice(0, -1);

const helps = new Map();
async function gatherHelp(words) {
  const help = await runInProcess([...words, '--help']);
  helps.set(words.join(' '), help);
  const listed = help.split(/^(?=\S)/m).filter((section) => !/^(Usage|Options|Arguments|Example)/.test(section));
  for (const [, name] of listed.join('').matchAll(/^ {2}(?!help )([a-z]+) /gm)) await gatherHelp([...words, name]);
}
await gatherHelp([]);

const SHORT = { paintball: 'turns=40', pacghost: 'turns=4', codeside: 'ticks=10', battlecode: 'rounds=4' };
const store = await newStore();
let site;
let token;
let cluster;

beforeAll(async () => {
  site = await openSite(store);
  const definition = contestOf([{ id: 'open', format: 'continuous-round-robin' }]);
  await site.organiser.post('/contests', { id: 'demo', definition });
  ({ token } = await (await contestant(site.url, 'demo', 'reader')).post('/me/tokens', { label: 'docs' }));
});

const kit = (language) => (path, game) => runInProcess(['new', game, language, path]);
const shippedMap = (path, game) => cpSync(join(root, 'maps', game, readdirSync(join(root, 'maps', game))[0]), path);
const ownGame = (path) => runInProcess(['game', 'new', path]);

/** What a reader is taken to have. Each is made only if no earlier command of its page has made it. */
const FILES = {
  mybot: kit('python'),
  mygame: ownGame,
  './mygame': ownGame,
  'greedy.js': (path) => writeFileSync(path, fenced('docs/tutorials/make-a-game.md', 'js')[0]),
  player0: kit('cpp'),
  player1: kit('java'),
  'teams/team162': kit('java'),
  'teams/team216': kit('java'),
  'caves.xml': shippedMap,
  FILE: shippedMap,
  'config.json': (path) => {
    const custom = { level: 'Simple', properties: { max_tick_count: 10 } };
    writeFileSync(path, JSON.stringify({ options_preset: { Custom: custom }, players: ['Quickstart', 'Empty'] }));
  },
  'game.replay': (path) =>
    runInProcess(['play', 'paintball', 'builtin:strong', 'builtin:idle', '--set', 'turns=4', '--replay', path]),
  'site.backup': (path) => runInProcess(['backup', path, ...store.words]),
};

/** Puts something real, and on this machine, in the place of each placeholder and address. */
async function fillIn(word, [command], game) {
  if (command === 'connect' && /^(URL$|ws:)/.test(word)) {
    const options = Object.fromEntries([SHORT[game].split('=')]);
    const seats = [{ remote: true }, { bot: 'builtin:idle' }];
    return (await site.create({ game, options, seats, tickMs: 0 })).seats[0].botUrl;
  }
  if (/^(postgres|redis):/.test(word)) {
    cluster ??= { postgres: await postgres(), redis: (await redis()).url };
    return cluster[word.split(':')[0]];
  }
  if (word.includes('://')) return word.replace(/^\w+:\/\/[^/]+/, site.url);
  if (word === 'ada') return `ada${seen.size}`;
  const standIns = { TOKEN: token, BOT: 'builtin:random', LANGUAGE: 'python', N: '2', '0.0.0.0': '127.0.0.1' };
  return standIns[word] ?? word;
}

/** Later flags win, so these shorten a run without hiding a mistake in what is shown. */
async function cheapeners([command], game) {
  const short = ['--seed', 1, ...(SHORT[game] ? ['--set', SHORT[game]] : [])];
  if (command === 'duel') return [...short, '--games', 2, '--jobs', 1];
  if (['play', 'tournament', 'pacghost'].includes(command)) return short;
  if (command === 'backup') return store.words;
  return command === 'serve' ? ['--port', await freePort(), '--jobs', 0] : [];
}

const seen = new Set();
const isFirst = (thing) => !seen.has(thing) && seen.add(thing);

async function runAsShown(command, cwd, pageGame = 'paintball') {
  const shown = wordsOf(command);
  // The prose often only names a command.
  if (shown.length === 1 && !['serve', 'doctor', 'games'].includes(shown[0]))
    return expect([...helps.keys(), '--help']).toContain(shown[0]);
  if (!isFirst(shown.join()) && shown[0] !== 'new') return;

  const game = shown.find((word) => [...GAMES, './mygame'].includes(word)) ?? pageGame;
  const isOutput = (at) => shown[0] === 'backup' || shown.includes('new') || shown[at - 1] === '--replay';
  const words = [];
  for (const [at, word] of shown.entries()) {
    if (!isOutput(at) && !existsSync(join(cwd, word))) await FILES[word]?.(join(cwd, word), game);
    words.push(await fillIn(word, shown, game));
  }
  words.push(...(await cheapeners(shown, game)));

  if (['serve', 'view', 'worker'].includes(shown[0]) || shown.includes('--name')) return startAndStop(words, cwd);
  const invitation = ['--watch', 'human'].find((word) => shown.includes(word));
  if (invitation && isFirst(invitation)) return startAndStop(words, cwd);
  // A match waits for its browser. After the first of each kind, it is played to its end without one.
  const unattended = words
    .filter((word) => word !== '--watch')
    .map((word) => (word === 'human' ? 'builtin:idle' : word));
  const printed = await (shown[0] === 'pacghost' ? runWithoutInput : runInProcess)(unattended, cwd);
  expect(printed).not.toMatch(/(crashed|build-failed|protocol), because|first difference/);
}

async function startAndStop(words, cwd) {
  const running = start(words, { cwd });
  await Promise.race([once(running.child.stdout, 'data'), running.finished]);
  expect(running.stdout, running.stderr).toMatch(
    /^(Ringside is at|Watch:|Play .*:) http|^The worker is taking| is online/,
  );
  const [link] = /http\S+/.exec(running.stdout) ?? [];
  if (link) expect((await fetch(link)).status).toBe(200);
  await running.stop('SIGINT');
}

async function runWithoutInput(words, cwd) {
  const running = start(words, { cwd });
  running.child.stdin.end();
  const { status, stdout, stderr } = await running.finished;
  expect(status, stderr).toBe(0);
  return stdout + stderr;
}

describe.each(PAGES)('%s', (page) => {
  const cwd = scratch();
  symlinkSync(join(root, 'kits'), join(cwd, 'kits'));
  const game = GAMES.find((id) => page.includes(id));
  for (const command of commandsIn(read(page))) test(`ringside ${command}`, () => runAsShown(command, cwd, game));

  test('links lead to files and headings that exist', () => {
    const broken = [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
      const target = path === '' ? page : join(dirname(page), path);
      return !existsSync(join(root, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

/** As GitHub makes them. */
function anchorsOf(page) {
  const slugger = new Slugger();
  return [...prose(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) => slugger.slug(title));
}

test('every command, and those inside it, has help and a row in the manual', () => {
  expect([...helps.keys()]).toEqual(expect.arrayContaining(['', 'play', 'map generate', 'restore', 'codeside']));
  for (const command of helps.keys()) expect(read('docs/cli.md')).toContain(`\`${command}`);
});

test.each([...helps])('ringside %s --help has an example that runs', async (command, help) => {
  const examples = commandsIn(help.split(/^Example:$/m)[1] ?? '');
  expect(examples).toContainEqual(expect.stringMatching(`^${command}`));
  const cwd = scratch();
  for (const example of examples) await runAsShown(example, cwd);
});

test("the organiser's guide shows a definition that is accepted", async () => {
  const text = fenced('docs/contests.md', 'json').find((block) => block.includes('"stages"'));
  await site.organiser.post('/contests', { id: 'club', definition: readDefinition(JSON.parse(text)) });
  expect((await site.visitor.get('/contests/club')).stages.map(({ id }) => id)).toEqual(['swiss', 'cup']);
});

test("the tutorial's change to the kit gives the results that it shows", async () => {
  const page = 'docs/tutorials/write-a-bot.md';
  const cwd = scratch();
  const commands = commandsIn(read(page)).map(wordsOf);
  const [firstMatch, duelTable] = fenced(page, 'text');
  const run = (name) =>
    runInProcess(
      commands.find(([command]) => command === name),
      cwd,
    );
  for (const words of commands.filter(([command]) => command === 'new')) await runInProcess(words, cwd);

  const scores = (text) => text.match(/^(Red|Blue) +\S+ +\d+ +ok/gm).map((line) => line.split(/ +/));
  expect(scores(await run('play'))).toEqual(scores(firstMatch));

  const [diff] = fenced(page, 'diff');
  const [before, after] = [diff.replace(/^\+.*\n/gm, ''), diff].map((text) => text.replace(/^./gm, ''));
  const main = join(cwd, 'mybot/main.py');
  writeFileSync(main, readFileSync(main, 'utf8').replace(before, after));
  expect((await run('duel')).split('\n')).toEqual(expect.arrayContaining(duelTable.split('\n')));
});

test.each(fenced('docs/library.md', 'ts').map((code, at) => [at + 1, code]))('library example %i runs', (_at, code) => {
  // Inside the package, its own name leads to its exports.
  const printed = execFileSync(process.execPath, ['--input-type=module'], { input: code, cwd: root, encoding: 'utf8' });
  expect(printed).toMatch(/\d+,? \d+/);
});
