import { gunzipSync } from 'node:zlib';
import { Router } from 'express';
import { Refusal } from '../../base/refusal.ts';
import { findContest, findStage, found } from '../../contest/contest.ts';
import { listContests, viewContest } from '../../contest/reports/contests.ts';
import { listSeries, viewSeries } from '../../contest/reports/series.ts';
import { exportTable, viewCrossTable, viewTable } from '../../contest/reports/tables.ts';
import { listTeams } from '../../contest/reports/teams.ts';
import { findTeam, isMember } from '../../contest/teams.ts';
import { pageOf } from '../requests.ts';
import type { Services } from './services.ts';

/** Reading a contest. All but the logs are public. */
export function contestRoutes({ db, gate }: Services): Router {
  const routes = Router();

  routes.get('/contests', async (_request, response) => {
    response.json(await listContests(db));
  });
  routes.get('/contests/:id', async (request, response) => {
    response.json(await viewContest(db, request.params.id, await gate.reader(request)));
  });
  routes.get('/contests/:id/teams', async (request, response) => {
    response.json(await listTeams(db, (await findContest(db, request.params.id)).id, pageOf(request)));
  });
  routes.get('/contests/:id/stages/:stage', async (request, response) => {
    response.json(await viewTable(db, request.params.id, request.params.stage, pageOf(request)));
  });
  routes.get('/contests/:id/stages/:stage/cross', async (request, response) => {
    const { id, stage } = request.params;
    if (findStage(await findContest(db, id), stage).format === 'ladder')
      throw new Refusal(404, 'a ladder has no cross table');
    response.json(await viewCrossTable(db, id, stage));
  });
  routes.get('/contests/:id/stages/:stage/series', async (request, response) => {
    const { id: contest, stage } = request.params;
    findStage(await findContest(db, contest), stage);
    response.json(await listSeries(db, [{ contest, stage }], pageOf(request)));
  });
  routes.get('/contests/:id/stages/:stage/standings.csv', async (request, response) => {
    const { id, stage } = request.params;
    const text = await exportTable(db, id, stage);
    response.attachment(`${id}-${stage}.csv`).send(text);
  });

  routes.get('/series/:id', async (request, response) => {
    response.json(await viewSeries(db, request.params.id));
  });
  routes.get('/teams/:team/logs/:game', async (request, response) => {
    const team = await findTeam(db, request.params.team);
    if (!(await isMember(db, team, await gate.person(request))))
      throw new Refusal(403, "a bot's log is for its team alone");
    const recording = await db
      .selectFrom('games')
      .innerJoin('series', 'series.id', 'games.series')
      .innerJoin('recordings', 'game', 'games.id')
      .select(['team0', 'log0', 'log1'])
      .where((is) => is.and({ 'games.id': request.params.game, shown: 1 }))
      .where((is) => is.or({ team0: team.id, team1: team.id }))
      .executeTakeFirst();
    const { team0, log0, log1 } = found(recording, 'game of this team', request.params.game);
    response.type('text/plain').send(gunzipSync(new Uint8Array(team0 === team.id ? log0 : log1)));
  });
  return routes;
}
