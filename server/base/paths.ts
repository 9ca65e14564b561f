import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : findRoot(dirname(folder));
}

/** The package's own folder, whether this file runs from source or from `dist`. */
export const packageRoot = findRoot(dirname(fileURLToPath(import.meta.url)));

export const mapsFolder = join(packageRoot, 'maps');
export const kitsFolder = join(packageRoot, 'kits');
export const clientFolder = join(packageRoot, 'dist', 'client');

/** Worker threads and processes always run built code. */
export function builtScript(path: string): string {
  return join(packageRoot, 'dist', 'server', path);
}

export function cacheFolder(): string {
  const { RINGSIDE_CACHE, XDG_CACHE_HOME } = process.env;
  return resolve(RINGSIDE_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'ringside'));
}
