import { createHash } from 'node:crypto';
import { InputError } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';
import { type Brand, imagesOf, MAX_IMAGE_SIDE } from '../../shared/broadcast/brand.ts';
import { type ContestTransaction, found } from '../contest/contest.ts';
import { type Database, timestamp } from '../store/database.ts';
import { cleanPng } from './png.ts';

/** An image that the brand does not use is deleted by the first upload after this long. */
const UNUSED_MS = 10 * 60_000;

/** Stores a logo for a contest's broadcast. Its id is its hash, so a browser may keep it for good. */
export async function addImage({ db, contest }: ContestTransaction, file: Buffer, inUse: Brand = {}): Promise<string> {
  const bytes = cleanPng(file, MAX_IMAGE_SIDE);
  const id = createHash('sha256').update(bytes).digest('hex').slice(0, 32);
  await db
    .deleteFrom('images')
    .where('contest', '=', contest.id)
    .where('id', 'not in', ['', ...imagesOf(inUse)])
    .where('created_at', '<', timestamp(-UNUSED_MS))
    .execute();
  await db
    .insertInto('images')
    .values({ contest: contest.id, id, bytes, created_at: timestamp() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return id;
}

export async function readImage(db: Database, contest: string, id: string): Promise<Uint8Array> {
  const image = db.selectFrom('images').select('bytes').where('contest', '=', contest).where('id', '=', id);
  return new Uint8Array(found(await image.executeTakeFirst(), 'image', id).bytes);
}

export async function checkImages(db: Database, contest: string, ids: readonly string[]): Promise<void> {
  const stored = await db.selectFrom('images').select('id').where('contest', '=', contest).execute();
  const unknown = ids.find((id) => !stored.some((image) => image.id === id));
  if (unknown !== undefined) throw new InputError(`this contest has no image ${quote(unknown)}: upload it first`);
}
