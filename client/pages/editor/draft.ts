import { strToU8, zipSync } from 'fflate';
import { useState } from 'preact/hooks';
import { z } from 'zod';
import { sameJson } from '../../../shared/game/json.ts';
import { store, stored } from '../../base/storage.ts';
import type { Sources } from './worker/messages.ts';

const changes = z.record(z.string(), z.string()).catch({});

export interface Draft {
  readonly sources: Sources;
  /** False once the browser has refused to store it. */
  readonly isKept: boolean;
  /** Goes up when the texts are replaced. */
  readonly edition: number;
  write(file: string, text: string): void;
  reset(): void;
}

/** A game's kit with the person's changes. Only changed files are kept, so the others follow the server's kit. */
export function useDraft(game: string, kit: Sources): Draft {
  const item = `bot for ${game}`;
  const [draft, setDraft] = useState(() => ({ changed: changes.parse(stored(item)), isKept: true, edition: 0 }));
  const change = (changed: Sources, edition: number): void => {
    store(item, changed);
    setDraft({ changed, edition, isKept: sameJson(stored(item) ?? null, changed) });
  };
  return {
    ...draft,
    sources: { ...kit, ...draft.changed },
    write: (file, text) => change({ ...draft.changed, [file]: text }, draft.edition),
    reset: () => change({}, draft.edition + 1),
  };
}

export function zipOf(game: string, sources: Sources): File {
  const files = Object.entries(sources).map(([path, text]) => [path, strToU8(text)]);
  return new File([zipSync(Object.fromEntries(files)).slice()], `${game}-bot.zip`, { type: 'application/zip' });
}

export function saveFile(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
