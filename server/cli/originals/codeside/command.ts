import { Command, Option } from 'commander';
import { InputError } from '../../../../shared/base/errors.ts';
import { example } from '../../flags.ts';
import { addSiteCommands } from '../../site-commands.ts';
import { type RunnerFlags, runConfig } from './runner.ts';

interface Flags extends RunnerFlags {
  readonly config?: string;
  readonly replay?: string;
}

const LOG_LEVELS = ['off', 'error', 'warn', 'info', 'debug', 'trace'];

export default async function run(words: string[]): Promise<void> {
  const flags = new Command('ringside codeside')
    .description("Plays CodeSide with the flags and config files of its contest's runner.")
    .version('Ringside, playing CodeSide 1.3.1')
    .option('--config <FILE>', 'the game to play; without one, the lobby opens')
    .option('--batch-mode', 'no browser, and full speed')
    .option('--save-results <FILE>', 'write the scores and the seed as JSON')
    .addOption(new Option('--save-replay <FILE>', "write a replay in the original's format").conflicts('repeat'))
    .addOption(new Option('--replay <FILE>', 'open a replay in a browser').conflicts(['batchMode', 'repeat']))
    .option('--repeat <FILE>', "send a replay's states to the config's players, and ignore their actions")
    .option('--player-names <NAME...>', 'the two names to show')
    .addOption(new Option('--log-level <LEVEL>', 'how much to print').choices(LOG_LEVELS).default('info'))
    .option('--lang <CODE>', 'accepted and ignored: Ringside speaks English')
    .addHelpText('after', example('codeside --config config.json --batch-mode --save-results results.json'))
    .exitOverride()
    .parse(words, { from: 'user' })
    .opts<Flags>();

  if (flags.replay !== undefined) return (await import('../../view.ts')).view(flags.replay, {});
  if (flags.config !== undefined) return runConfig(flags.config, flags);
  if (flags.batchMode || (flags.repeat ?? flags.saveResults ?? flags.saveReplay) !== undefined) {
    throw new InputError('--batch-mode, --repeat, --save-results and --save-replay need --config FILE');
  }
  const site = new Command('ringside').exitOverride();
  addSiteCommands(site);
  await site.parseAsync(['serve', '--port', '0'], { from: 'user' });
}
