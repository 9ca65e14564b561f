import { keepDays } from '../../../shared/api/people.ts';
import { log } from '../../base/log.ts';
import { PeriodicTask } from '../../base/periodic-task.ts';
import { type Database, timestamp } from '../database.ts';
import { Setting } from './setting.ts';

export const KEEP_DAYS = new Setting('keep-days', keepDays, null);

const EVERY_MS = 3600_000;
/** Few, so that no statement keeps the other writers waiting. */
const AT_ONCE = 50;

/** Removes casual matches and bots' logs as they pass the age that is set. A contest's games and replays stay. */
export function startPruning(db: Database): PeriodicTask {
  return new PeriodicTask('pruning', EVERY_MS, async () => {
    const days = await KEEP_DAYS.read(db);
    if (days === null) return EVERY_MS;
    const before = timestamp(-days * 24 * 3600_000);
    const pruned = { matches: await pruneMatches(db, before), logs: await pruneLogs(db, before) };
    if (pruned.matches + pruned.logs === 0) return EVERY_MS;
    log.debug(pruned, 'pruned');
    return 0;
  });
}

async function pruneMatches(db: Database, before: string): Promise<number> {
  const old = await db.selectFrom('matches').select('id').where('finished_at', '<', before).limit(AT_ONCE).execute();
  const ids = old.map(({ id }) => id);
  if (ids.length > 0)
    await db.transaction().execute(async (inside) => {
      await inside.deleteFrom('replays').where('match_id', 'in', ids).execute();
      await inside.deleteFrom('matches').where('id', 'in', ids).execute();
    });
  return ids.length;
}

async function pruneLogs(db: Database, before: string): Promise<number> {
  const old = db.selectFrom('logs').innerJoin('games', 'id', 'game').select('id').where('finished_at', '<', before);
  const { numDeletedRows } = await db.deleteFrom('logs').where('game', 'in', old.limit(AT_ONCE)).executeTakeFirst();
  return Number(numDeletedRows);
}
