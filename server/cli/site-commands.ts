import { type Command, Option } from 'commander';
import { SIGN_UP_MODES } from '../../shared/api/sign-up.ts';
import { LIMITS } from '../base/limits.ts';
import { BOT_HELP, example, wholeNumber } from './flags.ts';

/** A flag that can also be set in the environment: `--log-level` as RINGSIDE_LOG_LEVEL. */
function setting(flags: string, about: string, usual?: string | number, parse?: (text: string) => number): Option {
  const option = new Option(flags, about).default(usual);
  option.env(`RINGSIDE_${option.name().toUpperCase().replaceAll('-', '_')}`);
  return parse ? option.argParser(parse) : option;
}

function withStore(command: Command): Command {
  return command
    .addOption(setting('--data <DIR>', 'the folder of the SQLite database', 'ringside-data'))
    .addOption(setting('--database <URL>', 'a PostgreSQL database, in place of that'));
}

function withBackend(command: Command): Command {
  return withStore(command)
    .addOption(setting('--redis <URL>', 'share rooms and the queue with other machines'))
    .addOption(
      setting(
        '--jobs <N>',
        'builds and contest matches at once (default: half the cores)',
        undefined,
        wholeNumber(0, 256),
      ),
    )
    .option('--run-uploads-without-sandbox', 'on a machine that has no sandbox, run uploaded code all the same')
    .addOption(
      setting('--log-level <LEVEL>', 'for the JSON log on standard error', 'info').choices([
        'debug',
        'info',
        'warn',
        'error',
        'silent',
      ]),
    )
    .addOption(setting('--metrics-port <N>', 'serve Prometheus metrics there', undefined, wholeNumber(0, 65535)))
    .addOption(setting('--metrics-host <ADDRESS>', 'the address of that port', '127.0.0.1'))
    .addOption(
      setting('--drain-seconds <N>', 'how long games in hand may go on after SIGTERM', 25, wholeNumber(0, 3600)),
    );
}

export function addSiteCommands(program: Command): void {
  const serve = program
    .command('serve')
    .description('run the site: the lobby, contests and broadcasts')
    .addOption(setting('--port <N>', '0 takes any free port', 2567, wholeNumber(0, 65535)))
    .addOption(setting('--host <ADDRESS>', '0.0.0.0 lets other machines in', '127.0.0.1'))
    .addOption(setting('--bots <DIR>', 'offer the bots in DIR/GAME/NAME as local:NAME, in the sandbox if there is one'))
    .addOption(setting('--games <DIR>', 'offer the game in each folder of DIR, under its id'))
    .addOption(
      setting('--guest-bots <SWITCH>', 'whether a bot may be online without a token', 'on').choices(['on', 'off']),
    )
    .option('--demo', 'add a running sample contest')
    .option('--new-organiser', 'print a link that makes an organiser, even if there is one')
    .addOption(setting('--sign-up <MODE>', 'who may make an account', 'open').choices(SIGN_UP_MODES))
    .addOption(setting('--oidc-issuer <URL>', 'an OpenID Connect provider to sign in through'))
    .addOption(setting('--oidc-client-id <ID>', "the site's client id there"))
    .addOption(setting('--oidc-client-secret <SECRET>', 'and its secret'))
    .addOption(setting('--backups <DIR>', 'write backups there on a schedule'))
    .addOption(setting('--backup-hours <N>', 'the time between them', 24, wholeNumber(1, 8760)))
    .addOption(setting('--backups-kept <N>', 'how many of them to keep', 7, wholeNumber(1, 10_000)))
    .addOption(setting('--proxies <N>', 'how many proxies stand in front of it', 0, wholeNumber(0, 9)))
    .addOption(setting('--peer-url <URL>', 'where other servers reach this one (default: its own address)'))
    .addOption(setting('--public-address <HOST>', "where browsers reach this very server's rooms"));
  withBackend(serve)
    .addHelpText('after', example('serve --demo'))
    .action(async (flags) => (await import('./serve.ts')).serve(flags));

  withBackend(program.command('worker'))
    .description("build submissions and play a site's matches on another machine")
    .addHelpText('after', example('worker --database postgres://HOST/ringside --redis redis://HOST'))
    .action(async (flags) => (await import('./worker.ts')).worker(flags));

  program
    .command('connect <URL> <BOT>')
    .description('keep a bot online at a site, or put it on one remote seat')
    .option('--game <GAME>', "the game that it plays at the site, or the folder of an operator's game")
    .option('--name <NAME>', 'what it is called there')
    .addOption(setting('--token <TOKEN>', 'from your account page: the name is then yours, with a rating'))
    .option('--games <N>', 'how many matches it takes at once (default: 1)', wholeNumber(1, LIMITS.gamesPerBot))
    .option('--seek', 'have the site find it one match after another')
    .option('--key <KEY>', "opens its log on the site's Bots page (default: a new one)")
    .addHelpText('after', BOT_HELP)
    .addHelpText(
      'after',
      example(
        'connect http://127.0.0.1:2567 mybot --game paintball --name ada',
        'connect ws://127.0.0.1:2567/bots/paintball/MATCH/TOKEN mybot',
      ),
    )
    .action(async (url, bot, flags) => (await import('./connect.ts')).connect(url, bot, flags));

  program
    .command('submit <URL> <BOT>')
    .description("upload a bot for your team, to the contest's page at URL")
    .addOption(setting('--token <TOKEN>', 'from your account page'))
    .option('--reset-rating', 'let a ladder move your rating as fast as a newcomer’s')
    .option('--json', 'print the submission as one JSON value')
    .addHelpText('after', BOT_HELP.replace(', an executable, builtin:NAME or "cmd:COMMAND LINE"', ' or an executable'))
    .addHelpText('after', example('submit http://127.0.0.1:2567/contests/demo mybot --token TOKEN'))
    .action(async (url, bot, flags) => (await import('./submit.ts')).submit(url, bot, flags));

  withStore(program.command('backup <FILE>'))
    .description("write all of a site's data to a file, even while it runs")
    .addHelpText('after', example('backup site.backup'))
    .action(async (file, flags) => (await import('./backup.ts')).backup(file, flags));

  withStore(program.command('restore <FILE>'))
    .description('fill an empty database, of either kind, from a backup')
    .addHelpText('after', example('restore site.backup --data restored'))
    .action(async (file, flags) => (await import('./backup.ts')).restore(file, flags));
}
