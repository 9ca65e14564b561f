import { once } from 'node:events';
import { InputError, reading } from '../../shared/base/errors.ts';
import { MAX_REPLAY_BYTES } from '../../shared/replay/file.ts';
import { readAnyReplay } from '../../shared/replay/foreign.ts';
import { readUserFile } from '../base/files.ts';
import { newId, Secret } from '../base/secret.ts';
import { loadNotes } from './replays.ts';
import { interruption, openInBrowser, say, warn } from './terminal.ts';

interface ViewFlags {
  readonly trace?: string;
  readonly scale?: number;
  readonly port?: number;
}

export async function view(file: string | undefined, { trace, scale, port = 0 }: ViewFlags): Promise<void> {
  const path = file ?? trace;
  if (path === undefined) throw new InputError('view needs a replay, as in: ringside view game.replay');
  const bytes = readUserFile(path, MAX_REPLAY_BYTES);
  const read = reading(path, () => readAnyReplay(bytes));
  const { game } = read;
  const replay = 'replay' in read ? read.replay : undefined;
  const notes = replay && loadNotes(path, replay);

  const { startServer } = await import('../http/server.ts');
  const server = await startServer({ port, host: '127.0.0.1' });
  const result = replay?.result ?? null;
  const [id, key] = [newId(), new Secret()];
  const names = (result?.seats ?? game.sides).map(({ name }) => name);
  const createdAt = new Date().toISOString();
  await server.registry.archive.save({
    summary: { id, game: game.id, status: 'finished', names, turn: result?.turns ?? 0, createdAt, result },
    replay: bytes,
  });
  if (notes) server.registry.shareNotes(id, key, () => notes);

  const stopped = once(interruption(), 'abort');
  const url = `${server.url}/replays/${id}${scale === undefined ? '' : `?scale=${scale}`}${notes ? `#key=${key.text}` : ''}`;
  say(`Watch: ${url}`);
  warn('Press Ctrl-C when you have finished.');
  openInBrowser(url);
  await stopped;
  await server.close();
}
