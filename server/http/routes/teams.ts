import type { TEAM_ROUTES } from '../../../shared/api/routes/teams.ts';
import { MAX_UPLOAD_BYTES } from '../../../shared/contest/uploads.ts';
import { changeContest, editContest } from '../../contest/contest.ts';
import { enterOnlineBot } from '../../contest/online/entries.ts';
import { acceptInvitation, registerTeam } from '../../contest/registration.ts';
import { readBotLog, readSource, viewSubmission } from '../../contest/reports/members-only.ts';
import { listSeries } from '../../contest/reports/series.ts';
import { viewTeam } from '../../contest/reports/teams.ts';
import { challenge } from '../../contest/series/scrimmages.ts';
import { planSparring } from '../../contest/sparring.ts';
import { findTeam, leaveTeam, requireTeam } from '../../contest/teams.ts';
import { submitUpload } from '../../contest/uploads.ts';
import { linksTo } from '../links.ts';
import { originOf, visitorOf } from '../requests.ts';
import type { Handlers } from '../router.ts';
import type { Services } from './services.ts';

/** What contestants do. */
export function teamHandlers(services: Services): Handlers<typeof TEAM_ROUTES> {
  const { db, queue, registry } = services;
  return {
    'POST /contests/:contest/teams': ({ params, person, body }) =>
      registerTeam(db, params.contest, person, body().name),
    'DELETE /contests/:contest/membership': ({ params, person }) =>
      editContest(db, params.contest, (change) => leaveTeam(change, person)),
    'POST /invitations': ({ person, body }) => acceptInvitation(db, person, body().key),

    'GET /teams/:team': ({ params, person }) => viewTeam(db, params.team, person),
    'GET /teams/:team/series': async ({ params, query }) => {
      const { id } = await findTeam(db, params.team);
      return listSeries(db, { team: id }, query().page);
    },
    'GET /teams/:team/logs/:match': async ({ params, person }) => ({
      content: await readBotLog(db, person, params.team, params.match),
    }),

    'POST /teams/:team/submissions': ({ params, person, query, file }) =>
      submitUpload(services, person, params.team, { query, file: () => file(MAX_UPLOAD_BYTES) }),
    'POST /teams/:team/online-bot': ({ params, person, body }) => enterOnlineBot(db, person, params.team, body),
    'GET /submissions/:submission': ({ params, person }) => viewSubmission(db, person, params.submission),
    'GET /submissions/:submission/source': ({ params, person }) => readSource(db, person, params.submission),

    'POST /teams/:team/challenges': async ({ params, person, body }) => {
      const theirs = await findTeam(db, params.team);
      const terms = body();
      const id = await changeContest(db, theirs.contest, async (change) =>
        challenge(change, await requireTeam(change.db, theirs.contest, person), theirs, terms),
      );
      queue.nudge();
      return { id };
    },
    'POST /teams/:team/play': async ({ params, person, request }) => {
      const plan = await planSparring(services, person, params.team);
      // Each person has one match at a time against a team's bot, so that nobody can take all the room for them.
      return linksTo(await registry.host(plan, visitorOf(request), person.id), originOf(request));
    },
  };
}
