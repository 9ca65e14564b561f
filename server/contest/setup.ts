import { InputError, reading } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';
import { type Definition, isOpenEnded, type Stage } from '../../shared/contest/definition.ts';
import type { MapSummary } from '../../shared/contest/views.ts';
import { checkSeats } from '../../shared/formats/seating.ts';
import type { Game } from '../../shared/game/contract.ts';
import { listedGame } from '../../shared/games/index.ts';
import { Refusal } from '../base/refusal.ts';
import { freshSeed, settleTerms, shippedMap } from '../games/maps.ts';
import { type Database, timestamp } from '../store/database.ts';
import { type ContestTransaction, contestOf } from './contest.ts';
import { hasPassed } from './deadlines.ts';
import { uploadedMaps } from './maps.ts';
import { addSubmission } from './submissions.ts';
import { addTeam } from './teams.ts';

/** What a stage's stored entrants and pairings rest on. */
function fixedOnceBegun(stage: Stage): (keyof Stage)[] {
  if (isOpenEnded(stage)) return ['format', 'tag', 'seats'];
  const seeding = ['format', 'tag', 'entrants', 'continues', 'seeding', 'fullBracket'] as const;
  const draw = ['seats', 'points', 'rounds', 'cycles', 'survivors', 'thirdPlace', 'playOffAt'] as const;
  return [...seeding, ...draw, ...(stage.format === 'swiss' ? (['tieBreaks'] as const) : [])];
}

/** `furnish` adds what the definition may rest on, such as maps. */
export function createContest(
  outside: Database,
  id: string,
  definition: Definition,
  seed = freshSeed(),
  furnish?: (transaction: ContestTransaction) => Promise<void>,
): Promise<void> {
  const game = listedGame(definition.game);
  return outside.transaction().execute(async (db) => {
    const row = await db
      .insertInto('contests')
      .values({
        id,
        definition: JSON.stringify(definition),
        game_version: game.version ?? null,
        seed: String(seed),
        created_at: timestamp(),
        paused: 0,
        revision: 1,
        edition: 0,
        settled: 0,
        due_at: null,
        champion: null,
      })
      .onConflict((conflict) => conflict.doNothing())
      .returningAll()
      .executeTakeFirst();
    if (!row) throw new Refusal(409, `there is already a contest with the address ${quote(id)}`);
    const transaction = { db, contest: await contestOf(db, row) };
    await furnish?.(transaction);
    await redefine(transaction, definition);
  });
}

/** Other changes to a stage that has begun apply to the pairings that are still to be made. */
export async function redefine(transaction: ContestTransaction, given: Definition): Promise<void> {
  const { db, contest } = transaction;
  if (given.game !== contest.definition.game) throw new InputError("a contest's game cannot be changed");
  const uploaded = await uploadedMaps(db, contest.id);
  const stages = given.stages.map((stage) =>
    reading(`stage ${quote(stage.id)}`, () => checked(contest.game, stage, uploaded)),
  );

  const rows = await db
    .selectFrom('stages')
    .select(['id', 'status', 'cutoff'])
    .where('contest', '=', contest.id)
    .execute();
  for (const { id, status, cutoff } of rows) {
    const [before, after] = [contest.definition.stages, stages].map((all) => all.find((stage) => stage.id === id));
    if (cutoff !== null && before && after) checkStaysClosed(before, after);
    if (status !== 'waiting' || cutoff !== null) checkUnchanged(id, before, after);
    else if (!after) await db.deleteFrom('stages').where('contest', '=', contest.id).where('id', '=', id).execute();
  }
  const blank = {
    status: 'waiting',
    ordered: 0,
    cutoff: null,
    field: null,
    released: 1,
    progress: '{}',
    bracket: null,
  } as const;
  await db
    .insertInto('stages')
    .values(stages.map(({ id }) => ({ ...blank, id, contest: contest.id })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await db
    .updateTable('contests')
    .set({ definition: JSON.stringify({ ...given, stages }) })
    .where('id', '=', contest.id)
    .execute();
  if (stages.some(({ format }) => format === 'check')) await ensureReferencePlayer(transaction);
}

/** Tries the stage's options on a real start of the game, spells its maps as they are known, and settles its seats. */
function checked(game: Game, stage: Stage, uploaded: readonly MapSummary[]): Stage {
  const seats = checkSeats(game, stage.format, stage.seats);
  if (seats !== 2 && stage.playOffAt !== undefined)
    throw new InputError('"playOffAt" needs two sides in a match: separate equal teams with "tieBreaks"');
  if (seats > 2 && stage.challenges)
    throw new InputError(`a challenge is between two teams, so a ladder of ${seats} seats cannot have "challenges"`);
  settleTerms(game, { seed: 0, options: stage.options, seats });
  const maps = stage.maps?.map((name) => {
    const map = uploaded.find((known) => known.name.toLowerCase() === name.toLowerCase());
    if (map?.secret && isOpenEnded(stage))
      throw new InputError(`${quote(map.name)} is secret, and this stage would show it while teams can still submit`);
    return (map ?? shippedMap(game, name)).name;
  });
  return { ...stage, maps, seats: seats === 2 ? undefined : seats };
}

function checkUnchanged(id: string, before: Stage | undefined, after: Stage | undefined): void {
  if (!after) throw new Refusal(409, `stage ${quote(id)} has begun, so it cannot be removed`);
  const changed = fixedOnceBegun(after).find((name) => JSON.stringify(before?.[name]) !== JSON.stringify(after[name]));
  if (changed) throw new Refusal(409, `stage ${quote(id)} has begun, so its "${changed}" cannot be changed`);
}

function checkStaysClosed(before: Stage, { id, endsAt }: Stage): void {
  if (!isOpenEnded(before) || endsAt === undefined || hasPassed(endsAt)) return;
  if (Date.parse(endsAt) !== Date.parse(before.endsAt ?? ''))
    throw new Refusal(409, `stage ${quote(id)} has closed, and a later "endsAt" cannot open it again: add a new stage`);
}

async function ensureReferencePlayer(transaction: ContestTransaction): Promise<void> {
  const reference = transaction.db
    .selectFrom('teams')
    .select('id')
    .where('contest', '=', transaction.contest.id)
    .where('status', '=', 'house');
  if (await reference.executeTakeFirst()) return;
  const team = await addTeam(transaction, 'Reference player', 'house');
  await addSubmission(transaction, team, { name: 'builtin:strong', author: '', source: 'strong' });
}
