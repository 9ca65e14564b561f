import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { onPath } from '../../server/base/platform.ts';
import { root } from '../support/games.ts';

const downloads = resolve(process.env.RINGSIDE_RIGS ?? join(root, '.cache/rigs'));

/** The path of a program that a rig cannot do without. */
export function need(program: string, from: string): string {
  const path = onPath(program);
  if (!path) throw new Error(`this rig needs ${program}: install ${from}`);
  return path;
}

/** A folder that is filled once, and kept for later runs. */
export function kept(name: string, fill: (folder: string) => void): string {
  const folder = join(downloads, name);
  if (existsSync(`${folder}.done`)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(downloads, { recursive: true });
  fill(folder);
  writeFileSync(`${folder}.done`, '');
  return folder;
}

/** A folder with these packages of conda-forge installed in it. */
export function condaForge(name: string, packages: string[], platform?: 'win-64'): string {
  return kept(name, (folder) => {
    const words = ['create', '--quiet', '--yes', '--prefix', folder, '--channel', 'conda-forge', ...packages];
    execFileSync(need('micromamba', 'micromamba'), [...words, ...(platform ? ['--platform', platform] : [])], {
      env: { ...process.env, CONDA_OVERRIDE_WIN: '10' },
    });
  });
}
