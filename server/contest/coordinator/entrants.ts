import { isOpenEnded, type Stage } from '../../../shared/contest/definition.ts';
import { promote } from '../../../shared/contest/promotion.ts';
import { Random } from '../../../shared/game/random.ts';
import { seedOf } from '../../base/secret.ts';
import { readColumn } from '../../store/json-columns.ts';
import { type ContestTransaction, findStage, type Row } from '../contest.ts';
import { isOut, type Team } from '../teams.ts';
import { type ContestCache, entryOf, type Version } from './cache.ts';
import { rankingOf } from './standings.ts';

export function pinnedEntrants(cache: ContestCache, row: Row<'stages'> | undefined): Version[] | undefined {
  return readColumn('stages.field', row?.field ?? null)?.map((id) => cache.version(id));
}

/** Whether a submission that was made in time has yet to be built. Disqualifying its team ends the wait. */
export function isBuilding(cache: ContestCache, cutoff: string): boolean {
  return [...cache.versions.values()].some(
    (one) => one.status === 'queued' && one.created_at <= cutoff && !isOut(cache.team(one)),
  );
}

/** Each team's latest good submission, by team. */
function latestVersions(cache: ContestCache, cutoff: string | null): Map<string, Version> {
  const latest = new Map<string, Version>();
  for (const one of cache.versions.values()) {
    if (one.status !== 'good' || (cutoff !== null && one.created_at > cutoff)) continue;
    if (one.version > (latest.get(one.team)?.version ?? 0)) latest.set(one.team, one);
  }
  return latest;
}

/** A milestone plays wherever teams meet each other's latest bots, and goes no further. */
export function isEligible(stage: Stage, { status, house, tags }: Team): boolean {
  if (house === 'milestone' && (!isOpenEnded(stage) || stage.format === 'check')) return false;
  return status === 'active' && (stage.tag === undefined || tags.includes(stage.tag));
}

/** Every eligible team, in the order of registration. In a check, the reference player comes first. */
export function eligibleEntrants(cache: ContestCache, stage: Stage, cutoff: string | null): Version[] {
  const all = [...latestVersions(cache, cutoff).values()].sort((a, b) => cache.team(a).number - cache.team(b).number);
  const reference = all.filter((one) => stage.format === 'check' && cache.team(one).status === 'house');
  return [...reference, ...all.filter((one) => isEligible(stage, cache.team(one)))];
}

/** The entrants of a stage that is about to begin. `rows` are the contest's stages by id. The snapshot is written into this stage's row. */
export async function seedEntrants(
  transaction: ContestTransaction,
  cache: ContestCache,
  stage: Stage,
  rows: ReadonlyMap<string, Row<'stages'>>,
): Promise<Version[]> {
  const { contest } = transaction;
  const row = entryOf(rows, stage.id);
  const versions = latestVersions(cache, row.cutoff);
  const entrantsOf = (id: string): Version[] => pinnedEntrants(cache, rows.get(id)) ?? [];
  if (stage.continues !== undefined)
    return entrantsOf(stage.continues).map((one) => (stage.keepsSubmissions ? one : (versions.get(one.team) ?? one)));

  // The snapshot keeps whatever would change with time, so seeding again after a void differs only by that void.
  const snapshot = readColumn('stages.snapshot', row.snapshot) ?? {
    eligible: eligibleEntrants(cache, stage, row.cutoff).map(({ team }) => team),
    ladders: {},
  };
  const rankings = new Map([['', snapshot.eligible]]);
  for (const { from } of stage.entrants?.toReversed() ?? []) {
    const ranking = Object.hasOwn(snapshot.ladders, from) ? snapshot.ladders[from] : await rankingOf(transaction, from);
    if (findStage(contest, from).format === 'ladder') snapshot.ladders[from] = ranking;
    rankings.set(from, ranking);
    if (stage.keepsSubmissions) for (const one of entrantsOf(from)) versions.set(one.team, one);
  }
  row.snapshot = JSON.stringify(snapshot);
  const eligible = new Set(snapshot.eligible);
  const teams = promote(
    stage.entrants ?? [{ from: '' }],
    (from) => rankings.get(from) ?? [],
    (team) => eligible.has(team),
    stage.fullBracket,
  );
  const seeded =
    stage.seeding === 'lot' ? new Random(seedOf(contest.seed, `seeding ${stage.id}`)).shuffled(teams) : teams;
  return seeded.map((team) => entryOf(versions, team));
}
