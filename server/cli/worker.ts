import { InputError } from '../../shared/base/errors.ts';
import { log } from '../base/log.ts';
import { type BackendSettings, openBackend } from '../contest/backend.ts';
import { patienceWhenStopped, say } from './terminal.ts';

export async function worker(flags: BackendSettings): Promise<void> {
  if (flags.redis === undefined || flags.database === undefined)
    throw new InputError(
      "a worker needs the site's --redis and --database; on one machine, serve does the work itself",
    );
  const stopped = patienceWhenStopped(flags.drainSeconds);
  const backend = await openBackend(flags);
  say('The worker is taking builds and matches.');
  const patienceMs = await stopped;
  log.info({ patienceMs }, 'stopping');
  await backend.worker.stop(patienceMs);
  await backend.db.destroy();
}
