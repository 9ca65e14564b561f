import type { BROADCAST_ROUTES } from '../../../shared/api/routes/broadcast.ts';
import { setDesk, viewDesk } from '../../broadcast/desk.ts';
import { changeContest, findContest } from '../../contest/contest.ts';
import type { Handlers } from '../router.ts';
import type { Services } from './services.ts';

export function broadcastHandlers({ db, audience }: Services): Handlers<typeof BROADCAST_ROUTES> {
  /** Refuses an unknown contest. One that has an audience is known, so a crowd's arrival costs no queries. */
  const known = async (id: string): Promise<string> => (audience.has(id) ? id : (await findContest(db, id)).id);

  return {
    'POST /contests/:contest/broadcast/join': async ({ params }) => audience.join(await known(params.contest)),
    'GET /contests/:contest/broadcast/tape': async ({ params, query }) => {
      const { take: segment } = query();
      return { content: await audience.readSegment(await known(params.contest), segment) };
    },
    'GET /contests/:contest/desk': async ({ params: { contest } }) =>
      viewDesk(db, await known(contest), await audience.count(contest)),
    'PATCH /contests/:contest/desk': ({ params, body }) => {
      const changes = body();
      return changeContest(db, params.contest, (change) => setDesk(change, changes));
    },
  };
}
