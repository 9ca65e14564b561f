import type { PEOPLE_ROUTES } from '../../../shared/api/routes/people.ts';
import { Refusal } from '../../base/refusal.ts';
import { MAX_CLASS_LIST_BYTES } from '../../contest/people/class-list.ts';
import { importClassList, previewImport } from '../../contest/people/import.ts';
import { amendAccount, removeAccount } from '../../contest/people/manage.ts';
import { searchAccounts } from '../../store/accounts/directory.ts';
import { issueSignInKeys } from '../../store/accounts/passwords.ts';
import { linkExpiry } from '../../store/accounts/tokens.ts';
import { exportAudit, readAudit } from '../../store/audit.ts';
import { KEEP_DAYS } from '../../store/upkeep/pruning.ts';
import { readBackupStatus } from '../../store/upkeep/scheduled-backups.ts';
import { originOf } from '../requests.ts';
import type { Handlers } from '../router.ts';
import type { Services } from './services.ts';

export function peopleHandlers({ db, pruning, backups }: Services): Handlers<typeof PEOPLE_ROUTES> {
  return {
    'GET /people': ({ query }) => searchAccounts(db, query()),
    'PATCH /people/:person': ({ params, body }) => amendAccount(db, params.person, body()),
    'DELETE /people/:person': ({ params }) => removeAccount(db, params.person),

    'POST /class-lists/preview': async ({ query, file }) => ({
      rows: await previewImport(db, await file(MAX_CLASS_LIST_BYTES), query()),
    }),
    'POST /class-lists': async ({ query, file }) => ({
      rows: await importClassList(db, await file(MAX_CLASS_LIST_BYTES), query()),
    }),
    'POST /links/sign-in': async ({ body, request }) => {
      const keys = await issueSignInKeys(db, body().people);
      const links = keys.map(({ name, key }) => ({ name, url: `${originOf(request)}/welcome#key=${key}` }));
      return { links, expiresAt: linkExpiry() };
    },

    'GET /audit': ({ query }) => readAudit(db, query()),
    'GET /audit.csv': async () => ({ name: 'audit.csv', content: await exportAudit(db) }),

    'GET /upkeep': async () => ({
      keepDays: await KEEP_DAYS.read(db),
      schedule: backups ? { hours: backups.schedule.hours, kept: backups.schedule.kept } : null,
      backups: await readBackupStatus(db),
    }),
    'PUT /upkeep/pruning': async ({ body }) => {
      const { keepDays } = body();
      await KEEP_DAYS.change(db, () => keepDays);
      pruning.nudge();
    },
    'POST /upkeep/backups': async () => {
      if (!backups) throw new Refusal(409, 'this server has no folder for backups: start it with --backups DIR');
      await backups.request();
    },
  };
}
