import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../shared/base/errors.ts';
import { withPath } from '../base/files.ts';
import { isClutter } from '../bots/build/bot-files.ts';

/** Takes each file's content by its path. It refuses a folder that already holds anything of the user's. */
export function writeNewFolder(folder: string, files: Iterable<readonly [string, string | Uint8Array]>): void {
  withPath(folder, () => {
    if (existsSync(folder) && !readdirSync(folder).every(isClutter)) {
      throw new InputError(`${folder} is not empty: choose a new folder, so that nothing is overwritten`);
    }
    for (const [path, content] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
  });
}
