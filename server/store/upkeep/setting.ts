import type { z } from 'zod';
import type { Database } from '../database.ts';

/** A JSON value in the table of settings, which every server on the database shares. */
export class Setting<T> {
  constructor(
    private readonly name: string,
    private readonly shape: z.ZodType<T>,
    private readonly initial: T,
  ) {}

  async read(db: Database): Promise<T> {
    const row = await db.selectFrom('settings').select('value').where('name', '=', this.name).executeTakeFirst();
    return row ? this.shape.parse(JSON.parse(row.value)) : this.initial;
  }

  /** Changes happen one at a time. `next` gives undefined to leave the value, and this says whether it changed. */
  change(db: Database, next: (value: T) => T | undefined): Promise<boolean> {
    const { name } = this;
    return db.transaction().execute(async (inside) => {
      await inside
        .insertInto('settings')
        .values({ name, value: JSON.stringify(this.initial) })
        .onConflict((conflict) => conflict.column('name').doUpdateSet({ name }))
        .execute();
      const value = next(await this.read(inside));
      if (value === undefined) return false;
      await inside.updateTable('settings').set('value', JSON.stringify(value)).where('name', '=', name).execute();
      return true;
    });
  }
}
