import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { z } from 'zod';
import { InputError, reading } from '../../shared/base/errors.ts';
import { decodeUnicode, quote } from '../../shared/base/text.ts';
import { readJson } from '../../shared/base/validate.ts';
import type { Game } from '../../shared/game/contract.ts';
import { findGame, knownGame } from '../../shared/games/index.ts';
import { MAX_REPLAY_BYTES, type Replay, writeReplay } from '../../shared/replay/file.ts';
import { type ForeignReplay, type OwnReplay, readAnyReplay } from '../../shared/replay/foreign.ts';
import { type Notes, notesShape } from '../../shared/replay/notes.ts';
import { readUserFile, writeWhole } from '../base/files.ts';
import { gameInFolder } from './setup.ts';

const MAX_NOTES_BYTES = 128 * 2 ** 20;

const notesFile = z.object({ replay: z.string(), notes: notesShape });

export interface ReplayFlags {
  /** The folder of the game, for a replay of one that does not come with Ringside. */
  readonly game?: string;
}

export async function openReplay(
  path: string,
  bytes: Uint8Array,
  flags: ReplayFlags,
): Promise<OwnReplay | ForeignReplay> {
  const given = flags.game === undefined ? undefined : (knownGame(flags.game) ?? (await gameInFolder(flags.game)));
  return reading(path, () => readAnyReplay(bytes, (replay) => gameOf(replay, given)));
}

function gameOf({ game: id, gameVersion, seats }: Replay, given: Game | undefined): Game {
  if (given && given.id !== id) throw new InputError(`it is a replay of ${quote(id)}, not of ${quote(given.id)}`);
  if (given || (gameVersion ?? seats) === undefined) return given ?? findGame(id);
  throw new InputError(`${quote(id)} does not come with Ringside: name that game's folder with --game DIR`);
}

export async function loadReplay(path: string, flags: ReplayFlags): Promise<OwnReplay> {
  const read = await openReplay(path, readUserFile(path, MAX_REPLAY_BYTES), flags);
  if ('replay' in read) return read;
  throw new InputError(`${path}: it is in the original contest's format, which holds no moves; "view" can show it`);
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
  const bytes = readUserFile(beside, MAX_NOTES_BYTES);
  const file = reading(beside, () => readJson(notesFile, decodeUnicode(bytes)));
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
