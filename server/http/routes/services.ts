import type { SignUpMode } from '../../../shared/api/sign-up.ts';
import type { PeriodicTask } from '../../base/periodic-task.ts';
import type { Audience } from '../../broadcast/audience.ts';
import type { Queue } from '../../contest/queue/queue.ts';
import type { SubmissionRunner } from '../../contest/submission-runner.ts';
import type { OnlineBots } from '../../live/online/index.ts';
import type { MatchRegistry } from '../../live/registry.ts';
import type { Accounts } from '../../store/accounts/accounts.ts';
import type { OidcSignIn } from '../../store/accounts/oidc.ts';
import type { Database } from '../../store/database.ts';
import type { ScheduledBackups } from '../../store/upkeep/scheduled-backups.ts';

/** What the contest site's routes work with. */
export interface Services {
  readonly db: Database;
  readonly accounts: Accounts;
  readonly queue: Queue;
  readonly runner: SubmissionRunner;
  readonly registry: MatchRegistry;
  readonly online: OnlineBots;
  readonly audience: Audience;
  readonly signUpMode: SignUpMode;
  readonly oidc?: OidcSignIn;
  readonly pruning: PeriodicTask;
  readonly backups?: ScheduledBackups;
}
