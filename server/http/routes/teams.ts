import { Router } from 'express';
import { z } from 'zod';
import { COUNTDOWN_MS } from '../../../shared/api/matches.ts';
import { label } from '../../../shared/contest/definition.ts';
import { MAX_UPLOAD_BYTES } from '../../../shared/contest/views.ts';
import { Random } from '../../../shared/game/random.ts';
import { LIMITS } from '../../base/limits.ts';
import { Refusal } from '../../base/refusal.ts';
import { findLanguage } from '../../bots/build/detect.ts';
import { changeContest, editContest, findContest, found, type Row } from '../../contest/contest.ts';
import { isOut } from '../../contest/coordinator/stage-run.ts';
import { whyNoSubmissions } from '../../contest/deadlines.ts';
import { loadMap } from '../../contest/maps.ts';
import { listSeries } from '../../contest/reports/series.ts';
import { describeSubmission, viewTeam } from '../../contest/reports/teams.ts';
import { botOf, challenge, checkSparring, practiceTerms } from '../../contest/series/scrimmages.ts';
import { addSubmission, asZip } from '../../contest/submissions.ts';
import { addMember, addTeam, findTeam, isMember, leaveTeam, requireTeam } from '../../contest/teams.ts';
import { freshSeed } from '../../games/maps.ts';
import { planMatch } from '../../live/plan.ts';
import { linksTo } from '../links.ts';
import { bodyOf, bytesOf, fileName, originOf, pageOf, queryOf, switchedOn, throttle, visitorOf } from '../requests.ts';
import type { Services } from './services.ts';

const uploadQuery = z.object({
  name: fileName.default('bot.zip'),
  language: z.string().max(40).optional(),
  entry: label(240).optional(),
  reset: switchedOn,
});

/** What contestants do. */
export function teamRoutes({ db, gate, queue, runner, registry }: Services): Router {
  const routes = Router();
  const invited = async (code: string): Promise<Row<'teams'>> => {
    const team = await db
      .selectFrom('teams')
      .selectAll()
      .where((is) => is.and({ invitation: code, status: 'active' }))
      .executeTakeFirst();
    if (!team) throw new Refusal(404, 'that invitation is no longer good: ask the team for a new link');
    return team;
  };

  routes.post('/contests/:id/teams', async (request, response) => {
    const person = await gate.person(request);
    const { name } = bodyOf(request, z.strictObject({ name: label(40) }));
    const { id } = await editContest(db, request.params.id, async (change) => {
      const team = await addTeam(change, name);
      await addMember(change, team, person);
      return team;
    });
    response.status(201).json({ id, name });
  });
  routes.delete('/contests/:id/membership', async (request, response) => {
    const person = await gate.person(request);
    await editContest(db, request.params.id, (change) => leaveTeam(change, person));
    response.json({});
  });
  routes.post('/invitations', async (request, response) => {
    const person = await gate.person(request);
    const team = await invited(bodyOf(request, z.strictObject({ key: z.string().max(200) })).key);
    await changeContest(db, team.contest, (change) => addMember(change, team, person));
    response.json({ id: team.id, name: team.name });
  });

  routes.get('/teams/:id', async (request, response) => {
    response.json(await viewTeam(db, request.params.id, await gate.reader(request)));
  });
  routes.get('/teams/:id/series', async (request, response) => {
    const { id } = await findTeam(db, request.params.id);
    response.json(await listSeries(db, [{ team0: id }, { team1: id }], pageOf(request)));
  });

  routes.post('/teams/:id/submissions', async (request, response) => {
    const person = await gate.person(request);
    const team = await findTeam(db, request.params.id);
    if (!(await isMember(db, team, person))) {
      await requireTeam(db, team.contest, person);
      throw new Refusal(403, "only a team's members submit for it");
    }
    if (isOut(team)) throw new Refusal(403, `your team is ${team.status}`);
    const objection = await runner.objection();
    if (objection !== undefined) throw new Refusal(403, objection);
    const { name, language, entry, reset } = queryOf(request, uploadQuery);
    const overrides = { language: language && findLanguage(language).id, entry };
    const source = await asZip(name, await bytesOf(request, response, MAX_UPLOAD_BYTES));
    const submission = await changeContest(db, team.contest, async (change) => {
      const closed = team.status === 'house' ? null : await whyNoSubmissions(change.db, change.contest);
      if (closed) throw new Refusal(403, closed);
      return addSubmission(change, team, { name, author: person.name, source, overrides, resets: reset });
    });
    queue.nudge();
    response.status(201).json(submission);
  });
  routes.get('/submissions/:id{/:part}', async (request, response, next) => {
    const { id, part } = request.params;
    if (part !== undefined && part !== 'source') return next();
    const person = await gate.person(request);
    const row = found(
      await db.selectFrom('submissions').selectAll().where('id', '=', id).executeTakeFirst(),
      'submission',
      id,
    );
    if (!(await isMember(db, await findTeam(db, row.team), person)))
      throw new Refusal(403, 'a submission is for its team alone');
    if (part === undefined) return void response.json(describeSubmission(row, true));
    const source = await db.selectFrom('sources').select('bytes').where('submission', '=', id).executeTakeFirst();
    response.attachment(`version-${row.version}.zip`).send(Buffer.from(found(source, 'source for', row.name).bytes));
  });

  routes.post('/teams/:id/challenges', async (request, response) => {
    const person = await gate.person(request);
    const theirs = await findTeam(db, request.params.id);
    const terms = bodyOf(request, z.strictObject({ map: label(60).optional(), ranked: z.boolean().optional() }));
    const id = await changeContest(db, theirs.contest, async (change) =>
      challenge(change, await requireTeam(change.db, theirs.contest, person), theirs, terms),
    );
    queue.nudge();
    response.status(201).json({ id });
  });
  routes.post('/teams/:id/play', throttle(LIMITS.newMatchesPerMinute, 'matches'));
  routes.post('/teams/:id/play', async (request, response) => {
    const person = await gate.person(request);
    const team = await findTeam(db, request.params.id);
    if (!person.organiser) await requireTeam(db, team.contest, person);
    const contest = await findContest(db, team.contest);
    await checkSparring({ db, contest }, person, team);
    const { game } = contest;
    const { options, maps } = await practiceTerms({ db, contest });
    const entrant = await runner.enter(botOf(team).id, team.name);
    const seats = [{ remote: true, name: person.name }, { bot: team.name }] as const;
    const plan = await planMatch(
      { game: game.id, options, seats: [...seats], countdownMs: game.pilot ? COUNTDOWN_MS : 0 },
      { enter: async () => entrant },
      await loadMap(db, contest, new Random(freshSeed()).pick(maps)),
    );
    // Each person has one match at a time against a team's bot, so that nobody can take all the room for them.
    const match = await registry.host(plan, visitorOf(request), person.id);
    response.status(201).json(linksTo(match, originOf(request)));
  });
  return routes;
}
