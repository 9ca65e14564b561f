import { Command, Option } from 'commander';
import { FORMATS } from '../../shared/formats/index.ts';
import { MAX_SEATS } from '../../shared/game/seats.ts';
import { packageVersion } from '../base/version.ts';
import { BOT_HELP, example, wholeNumber, withMatchFlags } from './flags.ts';
import { addGameCommands } from './game-commands.ts';
import { ORIGINALS } from './originals/index.ts';
import { addSiteCommands } from './site-commands.ts';

const GAME_FOLDER_HELP = "the game's folder, for a replay of a game of your own";

/** Each command's code is loaded only when it runs, so that `play` loads nothing of the web server. */
export async function run(words: string[]): Promise<void> {
  if (Object.hasOwn(ORIGINALS, words[0])) return (await ORIGINALS[words[0]].load()).default(words.slice(1));

  const program = new Command('ringside')
    .description('An arena for programming contests in which bots play games.')
    .version(packageVersion())
    .exitOverride()
    .addHelpText('after', example('serve', 'play paintball builtin:strong builtin:random'));
  addMatchCommands(program);
  addWorkshopCommands(program);
  addGameCommands(program);
  addServerCommands(program);
  program.commandsGroup("With the original runners' arguments:");
  for (const [name, { about }] of Object.entries(ORIGINALS)) program.command(name).description(about);
  // The original viewer spelt its flags with one dash.
  const spelt = words.map((word) => (words[0] === 'view' && /^-(trace|scale)$/.test(word) ? `-${word}` : word));
  await program.parseAsync(spelt, { from: 'user' });
}

function addMatchCommands(program: Command): void {
  program.commandsGroup('Playing and watching:');
  withMatchFlags(program.command('play').arguments('<GAME> <BOT> [BOT...]'))
    .description('play one match, with a bot for each seat')
    .option('--replay <FILE>', 'write the replay')
    .option('--logs <DIR>', "write each bot's log to DIR/seat-N.log")
    .option('--watch', 'show the match in a browser as it is played')
    .option(
      '--tick-ms <N>',
      "with --watch or a human, the length of a turn (default: the game's)",
      wholeNumber(0, 60_000),
    )
    .addHelpText(
      'after',
      `\nA GAME that holds a slash is the folder of a game of your own.${BOT_HELP}\nThe BOT "human" prints a link to play that seat in a browser.`,
    )
    .addHelpText('after', example('play paintball builtin:strong builtin:random --seed 7 --replay game.replay'))
    .action(async (game, bot, others, flags) => (await import('./play.ts')).play(game, [bot, ...others], flags));

  program
    .command('view [FILE]')
    .description('open a replay in a browser')
    .option('--game <DIR>', GAME_FOLDER_HELP)
    .option('--trace <FILE>', 'the same as FILE')
    .option('--scale <PERCENT>', 'draw the field smaller than the window allows', wholeNumber(10, 400))
    .option('--port <N>', 'default: any free port', wholeNumber(0, 65535))
    .addHelpText('after', example('view game.replay'))
    .action(async (file, flags) => (await import('./view.ts')).view(file, flags));

  program
    .command('verify <FILE>')
    .description('check a replay against the rules')
    .option('--game <DIR>', GAME_FOLDER_HELP)
    .option('--json', 'print the finding as one JSON value')
    .addHelpText('after', example('verify game.replay'))
    .action(async (file, flags) => (await import('./verify.ts')).verify(file, flags));

  program
    .command('games [DIR]')
    .description('list the games, or those in DIR, with their maps, bots and options')
    .addHelpText('after', example('games'))
    .action(async (folder) => (await import('./games.ts')).listGames(folder));
}

function addWorkshopCommands(program: Command): void {
  program.commandsGroup('Writing bots and maps:');
  program
    .command('new <GAME> <LANGUAGE> <DIR>')
    .description('write a starter kit')
    .option('--websocket', 'in Python or JavaScript, add a runner that keeps the bot online without Ringside')
    .addHelpText('after', example('new paintball python mybot'))
    .action(async (game, language, folder, { websocket }) => {
      const write = websocket
        ? (await import('./websocket-kit.ts')).writeWebsocketKit
        : (await import('./new.ts')).writeKit;
      await write(game, language, folder);
    });

  withMatchFlags(program.command('duel').arguments('<GAME> <BOT> [BOT...]'))
    .description('measure bots against each other over many games, one for each seat')
    .option(
      '--games <N>',
      'single games; the seats go round on each map and seed (default: 100, or 20000 with --sprt)',
      wholeNumber(1, 1e8),
    )
    .option('--jobs <N>', 'games at once (default: as the cores allow)', wholeNumber(1, 256))
    .option('--sprt <ELO0,ELO1>', 'stop as soon as it is clear which of two Elo differences is nearer the truth')
    .option('--losses <DIR>', 'keep the replays of the games that the first bot loses')
    .addHelpText('after', BOT_HELP)
    .addHelpText('after', example('duel paintball mybot builtin:random --games 10'))
    .action(async (game, first, others, flags) => (await import('./duel.ts')).duel(game, [first, ...others], flags));

  program
    .command('debug <FILE> <BOT>')
    .description('feed a bot what one seat of a replay saw, and find where it answers differently')
    .option('--game <DIR>', GAME_FOLDER_HELP)
    .option('--seat <N>', "from 0 (default: the seat that has the bot's name)", wholeNumber(0, MAX_SEATS - 1))
    .option('--json', 'print the finding as one JSON value')
    .addHelpText('after', BOT_HELP)
    .addHelpText('after', example('debug game.replay --seat 0 builtin:strong'))
    .action(async (file, bot, flags) => (await import('./debug.ts')).debug(file, bot, flags));

  const map = program.command('map').description('check and generate maps');
  map.addHelpText('after', example('map check paintball Field1'));
  map
    .command('check <GAME> <FILE...>')
    .description('say whether maps can be read, and whether they are fit for a contest')
    .option('--contest', 'fail on a map that is not fit for a contest')
    .addHelpText('after', example('map check paintball Field1'))
    .action(async (game, files, flags) => (await import('./map.ts')).checkMaps(game, files, flags));
  map
    .command('generate <GAME> [FILE]')
    .description('write a new map to a file, or else to standard output')
    .option('--seed <N>', 'up to 64 bits (default: random)')
    .addHelpText('after', example('map generate paintball meadow.txt --seed 7'))
    .action(async (game, file, flags) => (await import('./map.ts')).generateMap(game, file, flags));

  program
    .command('doctor')
    .description('try each toolchain and protection, and report which this machine has')
    .option('--json', 'print the findings as one JSON value')
    .addHelpText('after', example('doctor'))
    .action(async (flags) => (await import('./doctor.ts')).doctor(flags));
}

function addServerCommands(program: Command): void {
  program.commandsGroup('Contests and servers:');
  withMatchFlags(program.command('tournament').arguments('<GAME> <BOT...>'))
    .description('run a competition between local bots, seeded in the order given')
    .addOption(new Option('--format <FORMAT>').choices([...Object.keys(FORMATS), 'ladder']).default('round-robin'))
    .option(
      '--seats <N>',
      'bots in each match (default: two, or as near as the game allows)',
      wholeNumber(1, MAX_SEATS),
    )
    .option('--maps <N>', 'maps in each pairing, each played from every seat', wholeNumber(1, 1000), 1)
    .option('--jobs <N>', 'pairings at once (default: as the cores allow)', wholeNumber(1, 256))
    .option('--data <DIR>', 'keep results and replays there, and resume from them')
    .addHelpText('after', BOT_HELP)
    .addHelpText('after', example('tournament paintball mybot builtin:strong builtin:random --format swiss'))
    .action(async (game, bots, flags) => (await import('./tournament.ts')).tournament(game, bots, flags));

  addSiteCommands(program);
}
