import type { CONTEST_ROUTES } from '../../../shared/api/routes/contests.ts';
import { findContest, findStage } from '../../contest/contest.ts';
import { listContests, viewContest } from '../../contest/reports/contests.ts';
import { findCrossTable } from '../../contest/reports/cross-table.ts';
import { listSeries, viewSeries } from '../../contest/reports/series.ts';
import { exportTable, viewTable } from '../../contest/reports/tables.ts';
import { listTeams } from '../../contest/reports/teams.ts';
import type { Handlers } from '../router.ts';
import type { Services } from './services.ts';

/** What anyone may read of a contest. */
export function contestHandlers({ db }: Services): Handlers<typeof CONTEST_ROUTES> {
  return {
    'GET /contests': () => listContests(db),
    'GET /contests/:contest': ({ params, person }) => viewContest(db, params.contest, person),
    'GET /contests/:contest/teams': async ({ params, query }) =>
      listTeams(db, (await findContest(db, params.contest)).id, query().page),
    'GET /contests/:contest/stages/:stage': ({ params, query }) =>
      viewTable(db, params.contest, params.stage, query().page),
    'GET /contests/:contest/stages/:stage/cross': ({ params }) => findCrossTable(db, params.contest, params.stage),
    'GET /contests/:contest/stages/:stage/series': async ({ params: { contest, stage }, query }) => {
      findStage(await findContest(db, contest), stage);
      return listSeries(db, { contest, stage }, query().page);
    },
    'GET /contests/:contest/stages/:stage/standings.csv': async ({ params: { contest, stage } }) => ({
      name: `${contest}-${stage}.csv`,
      content: await exportTable(db, contest, stage),
    }),
    'GET /series/:series': ({ params }) => viewSeries(db, params.series),
  };
}
