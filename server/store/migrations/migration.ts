import type { ColumnDataType, ColumnDefinitionBuilder, CreateIndexBuilder, CreateTableBuilder, Kysely } from 'kysely';

export type Engine = 'sqlite' | 'postgres';

/** Migrations and backups work on tables as they were, which the types of tables.ts do not describe. */
export type AnyDatabase = Kysely<Record<string, Record<string, unknown>>>;

export interface Migration {
  /** The tables that it creates, each after those that it refers to. */
  readonly tables: readonly string[];
  up(db: AnyDatabase, engine: Engine): Promise<void>;
  /** Lets an empty database take a backup from before this migration. One that only adds tables needs none. */
  down?(db: AnyDatabase, engine: Engine): Promise<void>;
}

export function bytesType(engine: Engine): ColumnDataType {
  return engine === 'sqlite' ? 'blob' : 'bytea';
}

export function required(column: ColumnDefinitionBuilder): ColumnDefinitionBuilder {
  return column.notNull();
}

/** It may exist already, as an earlier release that crashed could leave half of a migration done. */
export function table(db: AnyDatabase, name: string): CreateTableBuilder<string> {
  return db.schema.createTable(name).ifNotExists();
}

export function index(db: AnyDatabase, on: string, columns: string[]): CreateIndexBuilder<string> {
  return db.schema
    .createIndex(`${on}_by_${columns.join('_')}`)
    .ifNotExists()
    .on(on)
    .columns(columns);
}
