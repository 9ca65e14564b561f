import { plural } from '../../shared/base/text.ts';
import { isOpenEnded, type Stage, sourcesOf, websocketTerms } from '../../shared/contest/definition.ts';
import type { Step } from '../../shared/contest/marking.ts';
import { promote } from '../../shared/contest/promotion.ts';
import { readColumn } from '../store/json-columns.ts';
import { type ContestTransaction, findStage, type Row } from './contest.ts';
import { isEligible } from './coordinator/entrants.ts';
import { rankingOf } from './coordinator/standings.ts';
import { hasStageAhead } from './deadlines.ts';
import { listOnlineEntries } from './online/entries.ts';
import { namesOf, type RollTeam } from './roll.ts';

/** What an organiser can do to each stage just now, and what would follow from it as things stand. */
export async function nextSteps(transaction: ContestTransaction, roll: readonly RollTeam[]): Promise<Step[]> {
  const { db, contest } = transaction;
  const rows = await db.selectFrom('stages').selectAll().where('contest', '=', contest.id).execute();
  const steps: Step[] = [];
  for (const row of rows) {
    const stage = findStage(contest, row.id);
    const { ready, nextRound } = readColumn('stages.progress', row.progress);
    if (row.status === 'waiting' && ready)
      steps.push({ stage: stage.id, action: 'start', effects: await ofStarting(transaction, stage, roll) });
    else if (nextRound !== undefined)
      steps.push({
        stage: stage.id,
        action: 'advance',
        effects: [...ofAdvancing(stage, nextRound), ...(await ofOffline(transaction, roll))],
      });
    else if (row.status === 'running' && isOpenEnded(stage))
      steps.push({ stage: stage.id, action: 'close', effects: await ofClosing(transaction, stage, roll, rows) });
  }
  return steps;
}

async function ofStarting(transaction: ContestTransaction, stage: Stage, roll: readonly RollTeam[]): Promise<string[]> {
  if (isOpenEnded(stage)) return [`${stage.title} opens, and each team's latest bot plays in it until it is closed.`];
  const entrants = await entrantsOf(transaction, stage, roll);
  const bots = stage.keepsSubmissions ? 'the bots that played before' : 'their bots as they are now';
  return [
    `${stage.title} begins with ${plural(entrants.length, 'team')} and ${bots}${entrants.length > 0 ? `: ${namesOf(entrants)}` : ''}.`,
    ...leftOut(stage, roll),
    ...(await ofOffline(transaction, entrants)),
    ...(await ofFixing(transaction, [stage])),
    ...ofHolding(stage),
    'A stage that has begun cannot be taken back.',
  ];
}

function ofAdvancing(stage: Stage, round: number): string[] {
  return [`Round ${round} of ${stage.title} is played, with the bots that the stage began with.`, ...ofHolding(stage)];
}

async function ofClosing(
  transaction: ContestTransaction,
  stage: Stage,
  roll: readonly RollTeam[],
  rows: readonly Row<'stages'>[],
): Promise<string[]> {
  const statusOf = (id: string): string | undefined => rows.find((row) => row.id === id)?.status;
  const formatOf = (id: string): string => findStage(transaction.contest, id).format;
  const next = transaction.contest.definition.stages.filter(
    (other) => statusOf(other.id) === 'waiting' && sourcesOf(other).includes(stage.id),
  );
  const following = next.filter((other) => {
    const sources = sourcesOf(other);
    const isAutomatic =
      other.start === undefined ? sources.some((id) => formatOf(id) !== 'ladder') : other.start === 'auto';
    return isAutomatic && sources.every((id) => id === stage.id || statusOf(id) === 'finished');
  });
  return [
    `${stage.title} takes no more submissions, and its waiting matches are played. It cannot be opened again.`,
    ...leftOut(stage, roll),
    ...next.map((other) =>
      following.includes(other)
        ? `Then ${other.title} begins by itself${other.awaitsDesk ? ', but no match is played until you start its round or go on air' : ''}.`
        : `${other.title} does not begin yet.`,
    ),
    ...(await ofFixing(transaction, [stage, ...following])),
  ];
}

/** What it means for submissions that these stages have settled their bots. */
async function ofFixing({ db, contest }: ContestTransaction, fixed: readonly Stage[]): Promise<string[]> {
  const stages = contest.definition.stages.filter((stage) => !fixed.includes(stage));
  const isAhead = await hasStageAhead(db, { ...contest, definition: { ...contest.definition, stages } });
  return isAhead ? [] : ['After that, nobody can submit or make a team.'];
}

async function ofOffline({ db, contest }: ContestTransaction, teams: readonly RollTeam[]): Promise<string[]> {
  const entries = await listOnlineEntries(db, contest);
  const offline = teams.filter((team) => entries.some(({ id, online }) => id === team.id && !online));
  const { waitSeconds } = websocketTerms(contest.definition);
  return offline.length > 0 ? [`Offline, with ${waitSeconds} s to connect or forfeit: ${namesOf(offline)}.`] : [];
}

function ofHolding({ broadcast = 0 }: Stage): string[] {
  const rounds = broadcast === 1 ? 'round waits' : `${broadcast} rounds wait`;
  return broadcast > 0 ? [`Its last ${rounds} for the broadcast.`] : [];
}

function leftOut(stage: Stage, roll: readonly RollTeam[]): string[] {
  const lacking = roll.filter((team) => team.submission === null && isEligible(stage, team));
  return lacking.length > 0 ? [`Left out for having no bot: ${namesOf(lacking)}.`] : [];
}

async function entrantsOf(
  transaction: ContestTransaction,
  stage: Stage,
  roll: readonly RollTeam[],
): Promise<RollTeam[]> {
  const eligible = roll.filter((team) => team.submission !== null && isEligible(stage, team));
  const byId = new Map(eligible.map((team) => [team.id, team]));
  const rankings = new Map([['', [...byId.keys()]]]);
  for (const from of sourcesOf(stage)) rankings.set(from, await rankingOf(transaction, from));
  return promote(
    stage.entrants ?? [{ from: stage.continues ?? '' }],
    (from) => rankings.get(from) ?? [],
    (team) => byId.has(team),
    stage.fullBracket,
  ).flatMap((id) => byId.get(id) ?? []);
}
