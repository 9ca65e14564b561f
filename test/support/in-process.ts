import { createRequire } from 'node:module';
import { join } from 'node:path';
import { vi } from 'vitest';
import { root } from './games.ts';

const { run } = createRequire(import.meta.url)(join(root, 'dist/server/cli/program.js'));

/**
 * Runs the built command inside this process, one at a time, and gives what it printed. That saves loading it again,
 * which is most of what a short command costs. It throws unless the status would be 0.
 */
export async function runInProcess(words, cwd = root) {
  let printed = '';
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockImplementation((text) => {
      printed += text;
      return true;
    }),
  );
  const listeners = process.listeners('SIGTERM');
  vi.stubEnv('RINGSIDE_CACHE', join(root, '.cache/tests'));
  process.chdir(cwd);
  try {
    await run(words.map(String));
    if (process.exitCode) throw new Error(`status ${process.exitCode}: ${printed}`);
  } catch (error) {
    // Help ends by throwing.
    if (error.exitCode !== 0) throw error;
  } finally {
    process.exitCode = undefined;
    process.chdir(root);
    for (const spy of spies) spy.mockRestore();
    for (const listener of process.listeners('SIGTERM'))
      if (!listeners.includes(listener)) process.off('SIGTERM', listener);
  }
  return printed;
}
