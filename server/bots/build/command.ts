import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../../shared/base/errors.ts';
import { onPath, shellCommand } from '../../base/platform.ts';
import type { Limits, Mount, Program } from '../program.ts';
import { findTool, mountsOfTool, TOOLS } from '../system/toolchain.ts';

const STARTUP_MS = 2000;

/**
 * A bot given as a shell command line. In the sandbox it sees the program that the line starts with and
 * the files that the line names, each at its own path.
 */
export function commandProgram(line: string, limits?: Limits): { name: string; program: Program } {
  const words = [...line.matchAll(/"([^"]*)"|'([^']*)'|([^\s"']+)/g)].map((match) => match[1] ?? match[2] ?? match[3]);
  if (words.length === 0) throw new InputError('cmd: needs a command line after it, as in "cmd:python3 bot.py"');
  const paths = words.filter((word) => word !== '' && existsSync(word)).map((word) => resolve(word));
  const name = basename(paths.findLast((path) => statSync(path).isFile()) ?? words[0]);
  const program = {
    command: shellCommand(line, name),
    folder: process.cwd(),
    startupMs: STARTUP_MS,
  };
  if (!limits) return { name, program };

  const known = Object.values(TOOLS).find((tool) => tool.name === words[0]);
  const tool = known ? findTool(known) : onPath(words[0]);
  const mounts: Mount[] = paths
    .filter((path) => !/^\/(dev|proc)\//.test(path))
    .map((path) => ({ from: path, to: path }));
  const folders = ['/usr/bin', '/bin'];
  const toolMounts = tool === undefined ? [] : mountsOfTool(tool);
  if (toolMounts.length > 0) {
    const real = toolMounts[0].from;
    mounts.push(...toolMounts, { from: real, to: join(dirname(real), words[0]) });
    folders.unshift(dirname(real));
  }
  return { name, program: { ...program, confinement: { limits, mounts, environment: { PATH: folders.join(':') } } } };
}
