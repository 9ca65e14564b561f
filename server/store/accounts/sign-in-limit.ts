import { Refusal } from '../../base/refusal.ts';
import { newId } from '../../base/secret.ts';
import { type Database, timestamp } from '../database.ts';

// The table of failed sign-ins keeps its released name, `guesses`.
const WINDOW_MINUTES = 15;

/** A school shares one address, and a rival elsewhere must not find it easy to lock a team out. */
const MOST_FAILURES = { nameAndAddress: 10, name: 100, address: 300 };

/** Runs an attempt to sign in, unless too many have failed. It counts from the start, so attempts at once gain nothing. */
export async function limitingSignIns<T>(
  db: Database,
  name: string,
  address: string,
  attempt: () => Promise<T>,
): Promise<T> {
  const id = newId();
  await db
    .deleteFrom('guesses')
    .where('at', '<', timestamp(-WINDOW_MINUTES * 60_000))
    .execute();
  await db.insertInto('guesses').values({ id, name, address, at: timestamp() }).execute();
  const failures = await db
    .selectFrom('guesses')
    .select(['name', 'address'])
    .where((is) => is.or([is('name', '=', name), is('address', '=', address)]))
    .execute();
  const atName = failures.filter((failure) => failure.name === name);
  if (
    atName.filter((failure) => failure.address === address).length > MOST_FAILURES.nameAndAddress ||
    atName.length > MOST_FAILURES.name ||
    failures.filter((failure) => failure.address === address).length > MOST_FAILURES.address
  ) {
    await db.deleteFrom('guesses').where('id', '=', id).execute();
    throw new Refusal(429, `too many wrong passwords: wait ${WINDOW_MINUTES} minutes, or ask an organiser for a link`);
  }
  const outcome = await attempt();
  await db.deleteFrom('guesses').where('name', '=', name).where('address', '=', address).execute();
  return outcome;
}
