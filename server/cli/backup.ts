import { plural, quote } from '../../shared/base/text.ts';
import { restoreBackup, writeBackup } from '../store/backup.ts';
import type { StorePlace } from '../store/database.ts';
import { EXIT, interruption, say, warn } from './terminal.ts';

export async function backup(file: string, place: StorePlace): Promise<void> {
  const signal = interruption();
  try {
    const rows = plural(await writeBackup(place, file, signal), 'row');
    say(`Wrote ${rows} to ${file}. It holds teams' sources and password hashes: keep it private.`);
  } catch (error) {
    if (!signal.aborted) throw error;
    warn(`ringside: interrupted, so ${file} was not written`);
    process.exitCode = EXIT.interrupted;
  }
}

export async function restore(file: string, place: StorePlace): Promise<void> {
  const onForeign = (table: string): void => warn(`The table ${quote(table)} is not Ringside's, and is left out.`);
  say(`Restored ${plural(await restoreBackup(place, file, onForeign), 'row')} from ${file}.`);
}
