import type { Audience } from '../../broadcast/audience.ts';
import type { Accounts } from '../../people/accounts.ts';
import type { Queue } from '../../queue/queue.ts';
import type { Arena } from '../../rooms/arena.ts';
import type { Database } from '../../store/database.ts';
import type { Crew } from '../../worker/crew.ts';
import type { Gate } from '../gate.ts';

/** What the contest site's routes work with. */
export interface Services {
  readonly db: Database;
  readonly accounts: Accounts;
  readonly gate: Gate;
  readonly queue: Queue;
  readonly crew: Crew;
  readonly arena: Arena;
  readonly audience: Audience;
}
