import type { BotEvent } from '../../../shared/api/online.ts';
import { newId } from '../../base/secret.ts';
import { type Database, inBatches, timestamp } from '../../store/database.ts';
import { readColumn } from '../../store/json-columns.ts';
import type { Tables } from '../../store/tables.ts';

const SHOWN = 50;
/** Anyone can cause events, so these bound what waits in memory and what is stored. */
const MOST_WAITING = 2000;
const MOST_STORED = 50_000;
const PRUNE_MS = 30_000;
const KEPT_MS = 24 * 3600_000;

export type Happening = Pick<BotEvent, 'kind' | 'text'> & Partial<Pick<BotEvent, 'match' | 'series' | 'token'>>;

/** What happens to bots, for their authors. It holds seats' tokens, so each event is stored under those who may read it. */
export class EventLog {
  private waiting: Tables['bot_events'][] = [];
  private prunesAt = 0;

  constructor(private readonly db: Database) {}

  add(readers: readonly string[], name: string, happening: Happening): void {
    if (this.waiting.length >= MOST_WAITING) return;
    const at = timestamp();
    const id = `${at} ${String(this.waiting.length).padStart(4, '0')} ${newId()}`;
    const event = JSON.stringify({ id, at, name, match: null, token: null, ...happening } satisfies BotEvent);
    this.waiting.push(...readers.map((reader, copy) => ({ id: `${id} ${copy}`, reader, event })));
  }

  async flush(): Promise<void> {
    const rows = this.waiting.splice(0);
    for (const batch of inBatches(rows)) await this.db.insertInto('bot_events').values(batch).execute();
    if (rows.length > 0 && performance.now() > this.prunesAt) await this.prune();
  }

  private async prune(): Promise<void> {
    this.prunesAt = performance.now() + PRUNE_MS;
    const { db } = this;
    const excess = db.selectFrom('bot_events').select('id').orderBy('id', 'desc').limit(1).offset(MOST_STORED);
    await db
      .deleteFrom('bot_events')
      .where((is) => is.or([is('id', '<', timestamp(-KEPT_MS)), is('id', '<=', excess)]))
      .execute();
  }
}

/** The latest first. */
export async function readEvents(db: Database, readers: readonly string[], most = SHOWN): Promise<BotEvent[]> {
  if (readers.length === 0) return [];
  const rows = await db
    .selectFrom('bot_events')
    .select('event')
    .where('reader', 'in', readers)
    .orderBy('id', 'desc')
    .limit(most * readers.length)
    .execute();
  return [...new Set(rows.map(({ event }) => event))]
    .slice(0, most)
    .map((text) => readColumn('bot_events.event', text));
}
