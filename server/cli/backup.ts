import { plural } from '../../shared/text.ts';
import { restoreBackup, writeBackup } from '../store/backup.ts';
import type { StorePlace } from '../store/database.ts';
import { say } from './terminal.ts';

export async function backup(file: string, place: StorePlace): Promise<void> {
  say(
    `Wrote ${plural(await writeBackup(place, file), 'row')} to ${file}. It holds teams' sources and password hashes: keep it private.`,
  );
}

export async function restore(file: string, place: StorePlace): Promise<void> {
  say(`Restored ${plural(await restoreBackup(place, file), 'row')} from ${file}.`);
}
