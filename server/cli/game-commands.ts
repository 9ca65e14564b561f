import type { Command } from 'commander';
import { addSetting, example, wholeNumber } from './flags.ts';

export function addGameCommands(program: Command): void {
  program.commandsGroup('Writing games:');
  const game = program.command('game').description('start a game of your own, and check it');
  game.addHelpText('after', example('game new mygame', 'game check mygame'));
  game
    .command('new <DIR>')
    .description('write a working game, with a view and types for your editor')
    .addHelpText('after', example('game new mygame'))
    .action(async (folder) => (await import('./game.ts')).newGame(folder));
  game
    .command('check <DIR>')
    .description('play a game many times, and explain what would break a contest')
    .option('--set <KEY=VALUE>', 'an option of the game; may be repeated', addSetting)
    .option('--max-turns <N>', 'a longer match is taken never to end', wholeNumber(1, 1_000_000), 10_000)
    .option('--json', 'print the findings as one JSON value')
    .addHelpText('after', example('game check mygame'))
    .action(async (folder, flags) => (await import('./game.ts')).check(folder, flags));
}
