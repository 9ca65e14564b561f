import { basename, resolve } from 'node:path';
import { plural } from '../../shared/base/text.ts';
import type { Options } from '../../shared/game/options.ts';
import { checkGame } from '../games/check/check-game.ts';
import type { Finding, Occasion } from '../games/check/findings.ts';
import { templateFiles } from '../games/template.ts';
import { writeNewFolder } from './new-folder.ts';
import { EXIT, indent, say, sayJson, shellWord } from './terminal.ts';

interface CheckFlags {
  readonly set?: Options;
  readonly maxTurns: number;
  readonly json?: boolean;
}

export function newGame(folder: string): void {
  writeNewFolder(folder, Object.entries(templateFiles(basename(resolve(folder)))));
  const game = gameWord(folder);
  say(`Wrote game.ts, view.ts, rules.md and types for your editor in ${folder}. Try it:\n`);
  say(`  ringside play ${game} human builtin:level2 builtin:level4 builtin:strong\n  ringside game check ${game}`);
}

export async function check(folder: string, { set: options, maxTurns, json }: CheckFlags): Promise<void> {
  const report = await checkGame(folder, { options, maxTurns });
  const faults = report.findings.filter(({ severity }) => severity === 'fault').length;
  const warnings = report.findings.length - faults;
  if (faults > 0) process.exitCode = EXIT.failed;
  if (json) return sayJson(report);

  for (const finding of report.findings) say(`${describe(finding, folder, options)}\n`);
  const found = [
    faults > 0 ? plural(faults, 'fault') : 'no faults',
    ...(warnings > 0 ? [plural(warnings, 'warning')] : []),
  ];
  say(`Played ${plural(report.matches, 'match', 'matches')}, and found ${found.join(' and ')}.`);
}

function describe({ severity, place, problem, advice, occasion }: Finding, folder: string, options?: Options): string {
  const details = [advice, occasion && describeOccasion(occasion, folder, options)].filter(
    (line) => line !== undefined,
  );
  const heading = `${severity === 'fault' ? 'Fault' : 'Warning'}: ${place ? `${place}: ` : ''}${problem}`;
  return [heading, ...details.map(indent)].join('\n');
}

function describeOccasion(
  { turn, seed, seats, map, players }: Occasion,
  folder: string,
  options: Options = {},
): string {
  const when = `At turn ${turn} of seed ${seed}, with ${plural(seats, 'seat')}${map ? ` on ${map}` : ''}`;
  if (typeof players === 'string') return `${when} and ${players}.`;
  const words = [
    ...players.map((bot) => `builtin:${bot}`),
    `--seed ${seed}`,
    ...(map ? [`--map ${shellWord(map)}`] : []),
    ...Object.entries(options).map(([name, value]) => `--set ${shellWord(`${name}=${value}`)}`),
  ];
  return `${when}: ringside play ${gameWord(folder)} ${words.join(' ')}`;
}

/** Other commands take a GAME for a folder only if it holds a slash. */
function gameWord(folder: string): string {
  return shellWord(/[\\/]/.test(folder) ? folder : `./${folder}`);
}
