import type { Selectable } from 'kysely';
import { quote } from '../../shared/base/text.ts';
import type { Definition, Stage } from '../../shared/contest/definition.ts';
import type { Game } from '../../shared/game/contract.ts';
import { keyOf } from '../../shared/game/setup.ts';
import { Refusal } from '../base/refusal.ts';
import type { Database } from '../store/database.ts';
import { storedGame } from '../store/game-versions.ts';
import { readColumn } from '../store/json-columns.ts';
import type { Tables } from '../store/tables.ts';

export type Row<Table extends keyof Tables> = Selectable<Tables[Table]>;

export interface Contest extends Omit<Row<'contests'>, 'definition'> {
  readonly definition: Definition;
  readonly game: Game;
}

/** A transaction that holds a contest's lock. */
export interface ContestTransaction {
  readonly db: Database;
  readonly contest: Contest;
}

/** A contest keeps its version of the game, whatever is installed later, until an organiser moves it on. */
export async function contestOf(db: Database, row: Row<'contests'>): Promise<Contest> {
  const definition = readColumn('contests.definition', row.definition);
  const game = await storedGame(
    db,
    keyOf({ id: definition.game.toLowerCase(), version: row.game_version ?? undefined }),
  );
  return { ...row, definition, game };
}

/** Gives the row, or refuses the request with 404. */
export function found<T>(row: T | undefined, what: string, id: string): T {
  if (row === undefined) throw new Refusal(404, `there is no ${what} ${quote(id)}`);
  return row;
}

export async function findContest(db: Database, id: string): Promise<Contest> {
  return contestOf(
    db,
    found(await db.selectFrom('contests').selectAll().where('id', '=', id).executeTakeFirst(), 'contest', id),
  );
}

export function findStage({ definition }: Contest, id: string): Stage {
  return found(
    definition.stages.find((stage) => stage.id === id),
    'stage',
    id,
  );
}

/**
 * Everything that bears on a contest's results goes through here. Changes to one contest happen one at a
 * time, on any number of machines, and each tells the coordinators that there is something to look at.
 */
export function changeContest<T>(
  db: Database,
  id: string,
  act: (transaction: ContestTransaction) => Promise<T>,
  editions = 0,
): Promise<T> {
  return db.transaction().execute(async (inside) => {
    const row = await inside
      .updateTable('contests')
      .set((value) => ({ revision: value('revision', '+', 1), edition: value('edition', '+', editions) }))
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirst();
    return act({ db: inside, contest: await contestOf(inside, found(row, 'contest', id)) });
  });
}

/** A change to the definition, the teams or the maps, after which every stage is worked out afresh. */
export function editContest<T>(
  db: Database,
  id: string,
  act: (transaction: ContestTransaction) => Promise<T>,
): Promise<T> {
  return changeContest(db, id, act, 1);
}
