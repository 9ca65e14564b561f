import { existsSync } from 'node:fs';
import { extname, resolve, sep } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { quote } from '../../../shared/base/text.ts';
import type { Field } from '../../../shared/games/paintball/field.ts';
import { paintball } from '../../../shared/games/paintball/index.ts';
import { writeState } from '../../../shared/games/paintball/wire.ts';
import { checkWritable, statOf, writeWhole } from '../../base/files.ts';
import { listFolder } from '../../bots/build/bot-files.ts';
import { type BotSource, sourceOf } from '../../bots/build/source.ts';
import type { Conditions, Entrant } from '../../bots/entrant.ts';
import { enter, enterSource } from '../../match/enter.ts';
import { checkOutputs } from '../outputs.ts';
import { playHere } from '../play.ts';
import { conditionsFrom, termsFrom } from '../setup.ts';
import { say, warn } from '../terminal.ts';

const USAGE = `Usage: ringside paintball -map FILE -red LANGUAGE ENTRY -blue LANGUAGE ENTRY
                          [-detail trace FILE] [-detail turns FILE] [-tournament] [-seed N]

LANGUAGE is java (ENTRY is a class in the working folder), python (a file) or cpp (an executable).
The trace file is a replay, for "ringside view". The turns file holds every state, without fog.

Example:
  ringside paintball -map maps/Field1.txt -detail trace game.out -red java SampleJavaPlayer.BasicSamplePlayer -blue java SampleJavaPlayer.BasicSamplePlayer`;

/** How many words follow each flag. */
const FLAGS: Readonly<Record<string, number>> = {
  '-map': 1,
  '-detail trace': 1,
  '-detail turns': 1,
  '-tournament': 0,
  '-red': 2,
  '-blue': 2,
  '-seed': 1,
};

const SAMPLE_PLAYER = 'SampleJavaPlayer.BasicSamplePlayer';

export default async function run(words: string[]): Promise<void> {
  if (words.some((word) => ['--help', '-help', '-h'].includes(word))) return say(USAGE);
  const given = readFlags(words);
  const required = (flag: string): string[] => given.get(flag) ?? fail(`${flag} is required`);
  const [map, red, blue] = [required('-map')[0], required('-red'), required('-blue')];
  const flags = {
    map,
    seed: given.get('-seed')?.[0],
    replay: given.get('-detail trace')?.[0],
    tournament: given.has('-tournament'),
  };
  const turnsFile = given.get('-detail turns')?.[0];

  const terms = termsFrom(paintball, flags);
  checkOutputs(flags);
  if (turnsFile !== undefined) checkWritable(turnsFile);
  const conditions = { ...(await conditionsFrom(flags)), readOnly: true };
  const entrants = await Promise.all([enterPlayer(red, conditions), enterPlayer(blue, conditions)]);

  const states: string[] = [];
  const onTurn = (field: unknown): void => {
    const sight = paintball.sight(field as Field, 'all');
    states.push(writeState(sight, 0));
    for (const { kind, text } of paintball.narrate(sight))
      if (kind === 'alert') warn(`Turn ${sight.turn - 1}, ${text}`);
  };
  await playHere(paintball, terms, entrants, flags, { onTurn });
  if (turnsFile !== undefined) writeWhole(turnsFile, states.join(''));
}

function fail(problem: string): never {
  throw new InputError(`${problem}\n\n${USAGE}`);
}

function readFlags(words: readonly string[]): Map<string, string[]> {
  const given = new Map<string, string[]>();
  for (const rest = [...words]; rest.length > 0; ) {
    const flag = rest.splice(0, rest[0] === '-detail' ? 2 : 1).join(' ');
    if (!Object.hasOwn(FLAGS, flag)) fail(`there is no flag ${quote(flag)}`);
    const values = rest.splice(0, FLAGS[flag]);
    if (values.length < FLAGS[flag] || values.some((value) => /^-\D/.test(value)))
      fail(`${flag} needs ${FLAGS[flag] === 1 ? 'a value' : 'a language and an entry'}`);
    given.set(flag, values);
  }
  return given;
}

function enterPlayer([language, entry]: readonly string[], conditions: Conditions): Promise<Entrant> {
  if (entry === SAMPLE_PLAYER) return enter(paintball, 'builtin:random');
  if (language.toLowerCase() === 'java') return enterSource(paintball, findJavaClass(entry), conditions);
  if (!['python', 'cpp'].includes(language.toLowerCase()))
    fail(`the language is java, python or cpp, not ${quote(language)}`);
  return enter(paintball, existsSync(entry) ? resolve(entry) : entry, conditions);
}

/** The compiled class, as the original ran it, unless its source is newer or there is only source. */
function findJavaClass(name: string): BotSource {
  const stem = name.replace(/\.(java|class)$/, '').replaceAll('.', sep);
  const changed = (extension: string): number => statOf(stem + extension)?.mtimeMs ?? -1;
  if (changed('.java') < 0 && changed('.class') < 0) {
    throw new InputError(`there is no ${stem}.class or ${stem}.java in the working folder`);
  }
  const extension = changed('.java') > changed('.class') ? '.java' : '.class';
  const top = stem.split(sep)[0];
  const files = listFolder('.', (path, isFolder) =>
    isFolder ? path.split(sep)[0] === top : extname(path) === extension,
  );
  return sourceOf(name, files, { entry: stem + extension }, resolve('.'));
}
