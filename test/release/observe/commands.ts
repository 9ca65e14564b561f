import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Facts } from './facts.ts';
import { observeHelp } from './help.ts';

/** The commands that need no site. `submit` is with the contests, and `connect` and `--watch` with the matches. */
export async function observeCommands(product) {
  const facts = new Facts();
  const cwd = product.folder();
  const shell = {
    path: (name) => join(cwd, name),
    start: (line, env) => product.start(line.split(' '), { cwd, env }),
    /** Notes the line's exit status, the fields of its `--json`, and which of `files` it wrote. */
    async run(line, { files = [], env = {} } = {}) {
      const outcome = await shell.start(line, env).finished;
      facts.add(`ringside ${line} exits with ${outcome.status}`);
      for (const file of files) facts.addIf(existsSync(shell.path(file)), `ringside ${line} writes ${file}`);
      if (!line.endsWith('--json') || outcome.stdout === '') return outcome;
      const json = JSON.parse(outcome.stdout);
      facts.addShape(`ringside ${line.split(' ')[0]} prints json`, json);
      return { ...outcome, json };
    },
  };
  await Promise.all([
    observeHelp(product, facts),
    (async () => {
      for (const observe of [playing, measuring, workshop, originals, environment]) await observe(shell, facts);
    })(),
  ]);
  return facts;
}

async function playing({ run, path }, facts) {
  await run('new paintball python mybot', { files: ['mybot/main.py'] });
  const match = 'play paintball python:mybot#main.py builtin:strong --map Field1 --seed 7 --set turns=6';
  await run(`${match} --replay game.replay --logs logs --json`, {
    files: ['game.replay', 'game.replay.notes.json', 'logs/seat-0.log', 'logs/seat-1.log'],
  });
  await run('play tanks cmd:false builtin:strong --seed 7 --hang-ms 60000 --json');
  await run('play battlecode builtin:idle builtin:strong --seed 7 --set rounds=4 --json');
  await run('play chess builtin:idle builtin:idle');

  await run('verify game.replay --json');
  const replay = JSON.parse(gunzipSync(readFileSync(path('game.replay'))));
  facts.addShape('a replay file holds json', replay);
  writeFileSync(path('forged.replay'), gzipSync(JSON.stringify({ ...replay, hashes: [[6, 0]] })));
  await run('verify forged.replay --json');
  await run('debug game.replay builtin:strong --json');
  await run('debug game.replay builtin:idle --seat 1 --json');
  await run('debug game.replay cmd:false --seat 1 --json');
}

async function measuring({ run }) {
  const duel = 'duel tanks builtin:idle builtin:strong --map Canyon --seed 7 --jobs 1';
  await run(`${duel} --games 2 --losses lost --json`, { files: ['lost/game-1-seed-7-seat-0.replay'] });
  await run('duel tanks cmd:false builtin:strong --map Canyon --seed 7 --jobs 1 --games 2 --sprt 0,10 --json');
  await run(
    'tournament tanks builtin:idle builtin:strong --format swiss --maps 2 --jobs 1 --seed 7 --data cup --json',
    {
      files: ['cup/tournament.jsonl'],
    },
  );
}

async function workshop({ run, start }, facts) {
  await run('map generate paintball meadow.txt --seed 7', { files: ['meadow.txt'] });
  await run('map check paintball meadow.txt Field1 --contest');
  for (const entry of (await run('games')).stdout.split('\n\n')) {
    const [game] = entry.split(':');
    for (const [, kind, names] of entry.matchAll(/^ {2}(maps|bots|kits): (.*)$/gm))
      for (const name of names.split(', ')) facts.add(`${game} has among its ${kind} ${name}`);
    for (const [setting] of entry.matchAll(/--set \S+/g)) facts.add(`${game} has by default ${setting}`);
  }
  const viewer = start('view -trace game.replay -scale 50 --port 0');
  const [, link] = await viewer.printed(/Watch: (\S+)\n/);
  facts.add(`ringside view -trace FILE -scale PERCENT links to a page that answers ${(await fetch(link)).status}`);
  await viewer.stop();
}

async function originals({ run, path }, facts) {
  const sample = 'java SampleJavaPlayer.BasicSamplePlayer';
  await run(`paintball -map Field1 -red ${sample} -blue ${sample} -detail trace trace -detail turns turns -seed 7`, {
    files: ['trace', 'turns'],
  });

  mkdirSync(path('player'));
  writeFileSync(path('player/Main.cpp'), 'int main() {}\n');
  await run('pacghost player player cpp cpp 2 0 --seed 7 --replay maze.replay', { files: ['maze.replay'] });

  const options = { Custom: { level: 'Simple', properties: { max_tick_count: 20 } } };
  writeFileSync(
    path('config.json'),
    JSON.stringify({ seed: 7, options_preset: options, players: ['Quickstart', 'Empty'] }),
  );
  const codeside = 'codeside --config config.json --batch-mode --log-level warn --lang en';
  await run(`${codeside} --player-names A B --save-results results.json --save-replay game.log`, {
    files: ['game.log'],
  });
  facts.addShape(
    'ringside codeside --save-results writes json',
    JSON.parse(readFileSync(path('results.json'), 'utf8')),
  );
  await run(`${codeside} --repeat game.log`);
}

/** The variables that `--help` does not list. */
async function environment({ run, path }, facts) {
  // With no toolchain to find, the findings are the same on every machine, and come at once.
  const { json } = await run('doctor --json', { env: { RINGSIDE_SANDBOX: 'off', PATH: path('nowhere') } });
  facts.addIf(json.why.includes('RINGSIDE_SANDBOX'), 'RINGSIDE_SANDBOX=off turns the sandbox off');
  await run('play tanks player builtin:idle --seed 7', { env: { RINGSIDE_CACHE: path('cache') } });
  facts.addIf(existsSync(path('cache')) && readdirSync(path('cache')).length > 0, 'RINGSIDE_CACHE holds the builds');
  await run('new battlecode java team');
  const { stderr } = await run('play battlecode team builtin:idle', { env: { RINGSIDE_ASM: path('missing.jar') } });
  facts.addIf(stderr.includes('missing.jar'), 'RINGSIDE_ASM names the jar of ASM');
}
