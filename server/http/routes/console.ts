import type { CONSOLE_ROUTES } from '../../../shared/api/routes/console.ts';
import { readDefinition } from '../../../shared/contest/definition.ts';
import { readSeed } from '../../../shared/game/random.ts';
import { announce, findSeriesIn, findTeamIn, removeAnnouncement, setPaused } from '../../contest/console.ts';
import { type ContestTransaction, editContest, findContest, findStage } from '../../contest/contest.ts';
import { adoptEditedRules } from '../../contest/edited-rules.ts';
import { addMap, removeMap, uploadedMaps } from '../../contest/maps.ts';
import { claimedJobs } from '../../contest/online/online-jobs.ts';
import {
  applyStageAction,
  recordInAdvance,
  releaseSeries,
  type StageAction,
  voidSeries,
} from '../../contest/organiser-actions.ts';
import { removeContest } from '../../contest/removal.ts';
import { viewQueue } from '../../contest/reports/contests.ts';
import { createContest, redefine } from '../../contest/setup.ts';
import { amendTeam } from '../../contest/teams.ts';
import { MAX_MAP_BYTES } from '../../games/maps.ts';
import type { Handlers } from '../router.ts';
import type { Services } from './services.ts';

/** What organisers do. */
export function consoleHandlers({ db, queue }: Services): Handlers<typeof CONSOLE_ROUTES> {
  async function edit(
    { contest }: { contest: string },
    act: (change: ContestTransaction) => Promise<void>,
  ): Promise<void> {
    await editContest(db, contest, act);
    queue.nudge();
  }
  const onStage = (params: { contest: string; stage: string }, action: StageAction): Promise<void> =>
    edit(params, (change) => applyStageAction(change, findStage(change.contest, params.stage), action));
  const onSeries = (params: { contest: string; series: string }, act: typeof voidSeries): Promise<void> =>
    edit(params, async (change) => act(change, await findSeriesIn(change, params.series)));

  return {
    'POST /contests': async ({ body }) => {
      const { id, definition, seed } = body();
      await createContest(db, id, readDefinition(definition), seed === undefined ? undefined : readSeed(seed));
      return { id };
    },
    'DELETE /contests/:contest': ({ params }) => edit(params, removeContest),
    'PUT /contests/:contest/definition': ({ params, body }) =>
      edit(params, (change) => redefine(change, readDefinition(body()))),
    'POST /contests/:contest/rules': ({ params }) => edit(params, adoptEditedRules),
    'PUT /contests/:contest/paused': ({ params, body }) => edit(params, (change) => setPaused(change, body().paused)),

    'POST /contests/:contest/stages/:stage/start': ({ params }) => onStage(params, 'start'),
    'POST /contests/:contest/stages/:stage/advance': ({ params }) => onStage(params, 'advance'),
    'POST /contests/:contest/stages/:stage/close': ({ params }) => onStage(params, 'close'),
    'POST /contests/:contest/series/:series/void': ({ params }) => onSeries(params, voidSeries),
    'POST /contests/:contest/series/:series/record': ({ params }) => onSeries(params, recordInAdvance),
    'POST /contests/:contest/series/:series/release': ({ params }) => onSeries(params, releaseSeries),
    'PATCH /contests/:contest/teams/:team': ({ params, body }) =>
      edit(params, async (change) => amendTeam(change, await findTeamIn(change, params.team), body())),

    'POST /contests/:contest/announcements': ({ params, body }) =>
      edit(params, (change) => announce(change, body().text)),
    'DELETE /contests/:contest/announcements/:announcement': ({ params }) =>
      edit(params, (change) => removeAnnouncement(change, params.announcement)),

    'GET /contests/:contest/maps': async ({ params }) => uploadedMaps(db, (await findContest(db, params.contest)).id),
    'POST /contests/:contest/maps': async ({ params, query, file }) => {
      const { name, secret } = query();
      const bytes = await file(MAX_MAP_BYTES);
      await edit(params, (change) => addMap(change, name.replace(/(?<=.)\.\w+$/, ''), bytes, secret));
    },
    'DELETE /contests/:contest/maps/:map': ({ params }) => edit(params, (change) => removeMap(change, params.map)),
    'GET /contests/:contest/queue': async ({ params }) =>
      viewQueue(db, (await findContest(db, params.contest)).id, [
        ...(await queue.running()),
        ...(await claimedJobs(db)),
      ]),
  };
}
