import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Holds a folder for each release, named after its commit. */
export const pinnedFolder = join(import.meta.dirname, 'pinned');

export function releasesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({ name, folder: join(folder, name) }));
}
