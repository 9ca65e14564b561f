import { basename, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { Command, InvalidArgumentError } from 'commander';
import { InputError } from '../../../shared/base/errors.ts';
import { quote } from '../../../shared/base/text.ts';
import type { Game } from '../../../shared/game/contract.ts';
import type { Seat } from '../../../shared/game/seats.ts';
import { pacghost } from '../../../shared/games/pacghost/index.ts';
import type { PacGhost } from '../../../shared/games/pacghost/parts.ts';
import { writeState } from '../../../shared/games/pacghost/wire.ts';
import { statOf } from '../../base/files.ts';
import { listFolder } from '../../bots/build/bot-files.ts';
import { type BotSource, sourceOf } from '../../bots/build/source.ts';
import { enterSource } from '../../match/enter.ts';
import { example, type PlayFlags, withMatchFlags } from '../flags.ts';
import { checkOutputs } from '../outputs.ts';
import { playHere } from '../play.ts';
import { conditionsFrom, termsFrom } from '../setup.ts';
import { say } from '../terminal.ts';

type Language = 'cpp' | 'java';

export default async function run(words: string[]): Promise<void> {
  const command = withMatchFlags(new Command('ringside pacghost'))
    .description("Plays the Pac-Ghost Challenge with its contest's arguments, and always with the clock.")
    .argument('[FOLDER0]', "Yellow's code", 'player0')
    .argument('[FOLDER1]', "Green's code", 'player1')
    .argument('[LANGUAGE0]', 'cpp (Main.cpp) or java (class Main)', readLanguage, 'java')
    .argument('[LANGUAGE1]', 'the same for Green', readLanguage, 'java')
    .argument('[TURNS]', 'turns in the game', '100')
    .argument('[DEBUG]', "1 waits for Enter before each turn, and prints Yellow's input and reply", readDebug, false)
    .option('--replay <FILE>', 'write the replay')
    .option('--logs <DIR>', "write each bot's log to DIR/seat-N.log")
    .option('--watch', 'show the match in a browser as it is played')
    .addHelpText('after', example('pacghost player0 player1 cpp java 200'))
    .exitOverride()
    .parse(words, { from: 'user' });
  const [folder0, folder1, language0, language1, turns, debug] = command.processedArgs;
  const flags = command.opts<PlayFlags>();
  if (debug && (flags.watch || flags.json)) {
    throw new InputError('debug mode needs the terminal to itself: leave out --watch and --json');
  }

  const terms = termsFrom(pacghost, { ...flags, set: { turns, ...flags.set } });
  checkOutputs(flags);
  const sources = [findPlayer(folder0, language0), findPlayer(folder1, language1)];
  const conditions = { hangMs: flags.hangMs, ...(await conditionsFrom(flags)), tournament: true };
  const [yellow, green] = await Promise.all(sources.map((source) => enterSource(pacghost, source, conditions)));

  if (flags.watch) await (await import('../watch.ts')).playInBrowser(pacghost, terms, [yellow, green], flags);
  else if (debug) await playHere(echoingYellow, terms, [yellow, green], flags, { pace: stepOnEnter() });
  else await playHere(pacghost, terms, [yellow, green], flags);
}

function readLanguage(word: string): Language {
  const language = word.toLowerCase();
  if (language === 'cpp' || language === 'java') return language;
  throw new InvalidArgumentError('Give cpp or java; "ringside play pacghost" takes other languages.');
}

function readDebug(word: string): boolean {
  if (word === '0' || word === '1') return word === '1';
  throw new InvalidArgumentError('Give 1 for debug mode, or 0.');
}

/** A player's folder may hold both languages and what was built from them, and class Main may be in any file. */
function findPlayer(folder: string, language: Language): BotSource {
  if (!statOf(folder)?.isDirectory()) {
    throw new InputError(`there is no folder ${quote(folder)}: give each player's folder, then their languages`);
  }
  const files = listFolder(folder);
  const paths = [...files.keys()];
  const declaresMain = (path: string): boolean =>
    path.endsWith('.java') && /\bclass\s+Main\b/.test(String(files.get(path)?.()));
  const usual = language === 'cpp' ? /^main\.cpp$/i : /^Main\.java$/;
  let entry = paths.find((path) => usual.test(path));
  if (language === 'java') entry ??= paths.find(declaresMain) ?? paths.find((path) => path === 'Main.class');
  if (entry === undefined) throw new InputError(`${folder} has no ${language === 'cpp' ? 'Main.cpp' : 'class Main'}`);
  return sourceOf(basename(resolve(folder)), files, { entry }, resolve(folder));
}

/** The same game, printing Yellow's state and reply as each turn is played. */
const echoingYellow: Game<PacGhost, Seat> = {
  ...pacghost,
  step(maze, moves) {
    if (maze.mover === 0) {
      const state = Buffer.from(writeState(pacghost.sight(maze, 0), 0)).toString();
      say(`Input:\n${state}Reply: ${moves[0] ? pacghost.notation.write(moves[0]) : 'none in time'}`);
    }
    pacghost.step(maze, moves);
  },
};

/** Once the input has ended, the game runs on without waiting. */
function stepOnEnter(): () => Promise<void> {
  const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  let turn = 0;
  return async () => {
    say(`Press Enter to play turn ${turn++}.`);
    await lines.next();
  };
}
