import { type Command, InvalidArgumentError } from 'commander';
import type { Options } from '../../shared/game/options.ts';

export interface MatchFlags {
  readonly map?: string;
  readonly seed?: string;
  readonly set?: Options;
  readonly tournament?: boolean;
  readonly hangMs?: number;
  readonly json?: boolean;
}

export interface PlayFlags extends MatchFlags {
  readonly replay?: string;
  readonly logs?: string;
  readonly watch?: boolean;
  readonly tickMs?: number;
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

export function addSetting(text: string, earlier: Options = {}): Options {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Give it as KEY=VALUE.');
  return { ...earlier, [name.trim()]: value };
}

/** The flags of every command that plays matches. */
export function withMatchFlags(command: Command): Command {
  return command
    .option('--map <NAME|FILE>', 'a shipped map or a map file (default: chosen by the seed)')
    .option('--seed <N>', 'up to 64 bits (default: random)')
    .option('--set <KEY=VALUE>', 'a game option, as "ringside games" lists them; may be repeated', addSetting)
    .option('--tournament', "apply the game's clock and run bots in the sandbox")
    .option(
      '--hang-ms <N>',
      'remove a bot that owes one reply for this long (default: 10000)',
      wholeNumber(1, 3_600_000),
    )
    .option('--json', 'print the result as one JSON value');
}

export function example(...lines: string[]): string {
  return `\nExample:\n${lines.map((line) => `  ringside ${line}`).join('\n')}`;
}

export const BOT_HELP = `
A BOT is a source file, a folder, a zip, an executable, builtin:NAME or "cmd:COMMAND LINE".
Its language and entry point are detected; LANGUAGE:PATH and PATH#ENTRY override them.`;
