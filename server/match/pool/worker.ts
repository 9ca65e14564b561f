/** The script of every process in a worker pool. */

import { InputError, messageOf } from '../../../shared/base/errors.ts';
import { runTask, type TaskReply, type TaskRequest } from './tasks.ts';

const aborter = new AbortController();
const reply = (message: TaskReply): void => void process.send?.(message, () => {});
let match: Promise<void> | undefined;

/** A match stops its own bots first. A build cannot be aborted, so its compiler is killed on the way out. */
async function leave(): Promise<void> {
  aborter.abort();
  await match;
  process.exit();
}

// Ctrl-C reaches the whole process group. The parent decides what becomes of its workers.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
// The channel closes however the parent ends, and may have closed while this script was loading.
if (!process.connected) process.exit();
process.on('disconnect', leave);
process.on('message', (request: TaskRequest) => {
  const done = runTask(request, { signal: aborter.signal, onStall: (stalled) => reply({ stalled }) }).then(
    (output) => reply({ output }),
    (error: unknown) => reply({ error: messageOf(error), isInputError: error instanceof InputError }),
  );
  match = request.name === 'build' ? undefined : done;
});
