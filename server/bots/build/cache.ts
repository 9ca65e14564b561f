import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeWhole } from '../../base/files.ts';
import { cacheFolder } from '../../base/paths.ts';
import { outputOf } from '../../base/platform.ts';

const DAYS_KEPT = 30;
const FINISHED = 'finished.json';

export function hashOf(recipe: readonly unknown[], files: ReadonlyMap<string, Buffer>): string {
  const hash = createHash('sha256').update(JSON.stringify(recipe));
  for (const [path, bytes] of files) hash.update(JSON.stringify([path, bytes.length])).update(bytes);
  return hash.digest('hex').slice(0, 32);
}

/**
 * Gives the folder that `make` filled for this key, now or before, and what it returned. A build counts only once it is
 * whole, so two runners can share the cache. It is never moved, as a compiler may have written its path into it.
 */
export async function cached<Made>(
  key: string,
  make: (folder: string) => Promise<Made>,
): Promise<{ folder: string; made: Made }> {
  const builds = join(cacheFolder(), 'builds');
  const home = join(builds, key);
  if (!existsSync(join(home, FINISHED))) {
    mkdirSync(builds, { recursive: true, mode: 0o700 });
    forgetOldBuilds(builds);
    mkdirSync(home, { recursive: true });
    const draft = mkdtempSync(join(home, key.slice(0, 8)));
    try {
      const made = await make(draft);
      writeWhole(join(home, FINISHED), JSON.stringify({ name: basename(draft), made }));
    } catch (error) {
      removeBuild(draft);
      throw error;
    }
  }
  utimesSync(home, new Date(), new Date());
  const { name, made }: { name: string; made: Made } = JSON.parse(readFileSync(join(home, FINISHED), 'utf8'));
  return { folder: join(home, name), made };
}

/** A Makefile can leave folders that are closed, or deeper than a path can name. The system's tools cope with both. */
export function removeBuild(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    outputOf(['chmod', '-R', 'u+rwx', folder]);
    outputOf(['rm', '-rf', folder]);
  }
}

function forgetOldBuilds(builds: string): void {
  const oldest = Date.now() - DAYS_KEPT * 24 * 3600 * 1000;
  for (const folder of readdirSync(builds).map((name) => join(builds, name))) {
    const used = statSync(folder, { throwIfNoEntry: false })?.mtimeMs;
    if (used !== undefined && used < oldest) removeBuild(folder);
  }
}
