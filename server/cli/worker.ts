import { InputError } from '../../shared/base/errors.ts';
import { log } from '../base/log.ts';
import { openPlant, type PlantSettings } from '../contest/backend.ts';
import { patienceWhenStopped, say } from './terminal.ts';

export async function worker(flags: PlantSettings): Promise<void> {
  if (flags.redis === undefined || flags.database === undefined)
    throw new InputError(
      "a worker needs the site's --redis and --database; on one machine, serve does the work itself",
    );
  const stopped = patienceWhenStopped(flags.drainSeconds);
  const plant = await openPlant(flags);
  say('The worker is taking builds and matches.');
  const patienceMs = await stopped;
  log.info({ patienceMs }, 'stopping');
  await plant.worker.stop(patienceMs);
  await plant.db.destroy();
}
