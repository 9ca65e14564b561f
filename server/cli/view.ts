import { once } from 'node:events';
import { InputError } from '../../shared/base/errors.ts';
import { MAX_REPLAY_BYTES } from '../../shared/replay/file.ts';
import { findDiscrepancy } from '../../shared/replay/playback.ts';
import { readUserFile } from '../base/files.ts';
import { newId, Secret } from '../base/secret.ts';
import { loadNotes, openReplay, type ReplayFlags } from './replays.ts';
import { interruption, openInBrowser, say, warn } from './terminal.ts';

interface ViewFlags extends ReplayFlags {
  readonly trace?: string;
  readonly scale?: number;
  readonly port?: number;
}

export async function view(file: string | undefined, { trace, scale, port = 0, ...flags }: ViewFlags): Promise<void> {
  const path = file ?? trace;
  if (path === undefined) throw new InputError('view needs a replay, as in: ringside view game.replay');
  const bytes = readUserFile(path, MAX_REPLAY_BYTES);
  const read = await openReplay(path, bytes, flags);
  const { game } = read;
  const replay = 'replay' in read ? read.replay : undefined;
  const discrepancy = replay && replay.gameVersion !== game.version && findDiscrepancy(game, replay);
  if (discrepancy) throw new InputError(`${path}: ${discrepancy}`);
  const notes = replay && loadNotes(path, replay);

  const { startServer } = await import('../http/server.ts');
  const server = await startServer({ port, host: '127.0.0.1' });
  const result = replay?.result ?? null;
  const [id, key] = [newId(), new Secret()];
  const names = (result?.seats ?? game.sides).map(({ name }) => name);
  const createdAt = new Date().toISOString();
  await server.registry.archive.save({
    summary: {
      id,
      game: game.id,
      gameVersion: game.version,
      status: 'finished',
      names,
      turn: result?.turns ?? 0,
      createdAt,
      result,
    },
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
