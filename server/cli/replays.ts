import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { z } from 'zod';
import { reading } from '../../shared/errors.ts';
import type { Game } from '../../shared/game.ts';
import { findGame } from '../../shared/games/index.ts';
import { MAX_REPLAY_BYTES, type Replay, readReplay, writeReplay } from '../../shared/replay/file.ts';
import { type Notes, notesShape } from '../../shared/replay/notes.ts';
import { Playback } from '../../shared/replay/playback.ts';
import { checkShape, parseJson } from '../../shared/shape.ts';
import { readUserFile, writeWhole } from '../files.ts';

const MAX_NOTES_BYTES = 128 * 2 ** 20;

const notesFile = z.object({ replay: z.string(), notes: notesShape });

export function loadReplay(path: string): { game: Game; replay: Replay } {
  return openReplay(path, readUserFile(path, MAX_REPLAY_BYTES));
}

export function openReplay(path: string, bytes: Uint8Array): { game: Game; replay: Replay } {
  return reading(path, () => {
    const replay = readReplay(bytes);
    const game = findGame(replay.game);
    Playback.open(game, replay);
    return { game, replay };
  });
}

/** A replay can be handed to anyone, so the bots' logs go in a file beside it. */
export function saveReplay(path: string, replay: Replay, notes?: Notes): void {
  writeWhole(path, writeReplay(replay));
  if (path.startsWith('/dev/')) return;
  if (notes?.some((seat) => seat.length > 0))
    writeWhole(notesPath(path), JSON.stringify({ replay: fingerprint(replay), notes }));
  else rmSync(notesPath(path), { force: true });
}

/** The notes beside a replay, if they are from the same game. */
export function loadNotes(path: string, replay: Replay): Notes | undefined {
  const beside = notesPath(path);
  if (!existsSync(beside)) return undefined;
  const text = readUserFile(beside, MAX_NOTES_BYTES).toString();
  const file = reading(beside, () => checkShape(notesFile, parseJson(text)));
  return file.replay === fingerprint(replay) ? file.notes : undefined;
}

function notesPath(replayPath: string): string {
  return `${replayPath}.notes.json`;
}

function fingerprint({ seed, moves }: Replay): string {
  return createHash('sha256')
    .update(JSON.stringify([seed, moves]))
    .digest('hex')
    .slice(0, 16);
}
