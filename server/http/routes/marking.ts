import type { MARKING_ROUTES } from '../../../shared/api/routes/marking.ts';
import { checklistOf } from '../../contest/checklist.ts';
import { findTeamIn } from '../../contest/console.ts';
import { type ContestTransaction, editContest, findContest } from '../../contest/contest.ts';
import { copyContest } from '../../contest/copy.ts';
import { addHouseBot, listHouseBots } from '../../contest/house-bots.ts';
import { finalSources } from '../../contest/marking/final-sources.ts';
import { resultsSheet } from '../../contest/marking/results-sheet.ts';
import { Similarity } from '../../contest/marking/similarity.ts';
import { zipOfSources } from '../../contest/marking/sources-zip.ts';
import { readersOfSource } from '../../contest/reports/members-only.ts';
import { teamResults } from '../../contest/reports/team-results.ts';
import { recordSourceReading, sourceReadings } from '../../store/audit.ts';
import type { Handlers } from '../router.ts';
import type { Services } from './services.ts';

/** Preparing a contest for a class, marking it, and reviewing a team's games. */
export function markingHandlers({ db, queue, runner }: Services): Handlers<typeof MARKING_ROUTES> {
  const similarity = new Similarity(runner.pool);
  const open = async ({ contest }: { contest: string }): Promise<ContestTransaction> => ({
    db,
    contest: await findContest(db, contest),
  });

  return {
    'GET /contests/:contest/checklist': async ({ params }) => checklistOf(await open(params), await runner.objection()),
    'GET /contests/:contest/house-bots': async ({ params }) => listHouseBots(await open(params)),
    'POST /contests/:contest/house-bots': async ({ params, body }) => {
      const team = await editContest(db, params.contest, (change) => addHouseBot(change, body()));
      queue.nudge();
      return team;
    },
    'POST /contests/:contest/copies': async ({ params, body }) => {
      const original = await findContest(db, params.contest);
      const copy = body();
      await copyContest(db, original, copy);
      queue.nudge();
      return { id: copy.id };
    },

    'GET /contests/:contest/results.csv': async ({ params }) => ({
      name: `${params.contest}-results.csv`,
      content: await resultsSheet(await open(params)),
    }),
    'GET /contests/:contest/sources.zip': async ({ params, query, person }) => {
      const reading = await open(params);
      const wanted = query().team;
      const only = wanted === undefined ? undefined : await findTeamIn(reading, wanted);
      const sources = (await finalSources(reading)).filter(({ team }) => !only || team.id === only.id);
      await recordSourceReading(db, person, reading.contest.id, only);
      return { name: `${reading.contest.id}-sources.zip`, content: zipOfSources(db, sources) };
    },
    'GET /contests/:contest/similar': async ({ params }) => similarity.pairs(await open(params)),
    'GET /contests/:contest/similar/passages': async ({ params, query, person }) => {
      const reading = await open(params);
      const { first, second } = query();
      const compared = await similarity.sideBySide(reading, first, second);
      for (const team of compared.teams) await recordSourceReading(db, person, reading.contest.id, team);
      return compared;
    },
    'GET /contests/:contest/source-readings': async ({ params }) =>
      sourceReadings(db, await findContest(db, params.contest)),

    'GET /teams/:team/source-readings': ({ params, person }) => readersOfSource(db, person, params.team),
    'GET /teams/:team/results': ({ params, query }) => teamResults(db, params.team, query().version),
  };
}
