import { plural } from '../../shared/base/text.ts';
import { isOpenEnded } from '../../shared/contest/definition.ts';
import type { Check, Checklist } from '../../shared/contest/marking.ts';
import type { ContestTransaction } from './contest.ts';
import { namesOf, type RollTeam, rollOf } from './roll.ts';
import { nextSteps } from './steps.ts';

/** None of the checks holds anything up. `objection` is why this machine will not run uploads, if it will not. */
export async function checklistOf(transaction: ContestTransaction, objection: string | undefined): Promise<Checklist> {
  const { db, contest } = transaction;
  const { about, freezesAt, stages } = contest.definition;
  const roll = await rollOf(transaction);
  const teams = roll.filter(({ house }) => house === null);
  const houseBots = roll.filter(({ house, submission }) => house !== null && submission !== null);
  const absent = await db
    .selectFrom('members')
    .innerJoin('user', 'user.id', 'members.person')
    .select('name')
    .where('contest', '=', contest.id)
    .where('person', 'not in', db.selectFrom('account').select('userId'))
    .orderBy('name')
    .execute();
  const failing = db.selectFrom('jobs').select('id').where('contest', '=', contest.id).where('failures', '>', 0);
  const hasDeadline = freezesAt !== undefined || stages.some(({ endsAt }) => endsAt !== undefined);
  const takesHouseBots = stages.some((stage) => isOpenEnded(stage) && stage.format !== 'check');

  const checks = [
    check('uploads', objection === undefined, 'This machine runs uploaded bots.', `Uploads are refused: ${objection}.`),
    check('rules', Boolean(about?.trim()), 'The rules are written.', 'There are no rules yet: write them in Settings.'),
    check('deadline', hasDeadline, 'Submissions have a deadline.', 'There is no deadline: set one, or close by hand.'),
    takesHouseBots &&
      check(
        'house-bots',
        houseBots.length > 0,
        `Teams have ${plural(houseBots.length, 'house bot')} to measure themselves against.`,
        'There is no house bot, so the first team to submit has nobody to play.',
      ),
    check('teams', teams.length > 0, `There ${areSoMany(teams)}.`, 'There are no teams yet: import a class list.'),
    teams.length > 0 &&
      check('sign-in', absent.length === 0, 'Every member has signed in.', `Not signed in yet: ${namesOf(absent)}.`),
    teams.length > 0 && botsCheck(teams),
    (await failing.limit(1).executeTakeFirst()) && {
      id: 'queue',
      ready: false,
      text: 'A job is failing: see the Queue.',
    },
    contest.paused === 1 && { id: 'paused', ready: false, text: 'The matches are paused.' },
  ];
  return { checks: checks.flatMap((one) => one || []), steps: await nextSteps(transaction, roll) };
}

function check(id: string, ready: boolean, ifReady: string, ifNot: string): Check {
  return { id, ready, text: ready ? ifReady : ifNot };
}

function areSoMany({ length }: readonly RollTeam[]): string {
  return `${length === 1 ? 'is' : 'are'} ${plural(length, 'team')}`;
}

function botsCheck(teams: readonly RollTeam[]): Check {
  const lacking = teams.filter(({ submission, trial }) => submission === null || trial === 'failed');
  return check(
    'bots',
    lacking.length === 0,
    'Every team has a working bot.',
    `No working bot yet: ${namesOf(lacking)}.`,
  );
}
