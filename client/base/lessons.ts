import { store, stored } from './storage.ts';

/** Whether the person at this browser has finished a game's lesson. */
export function hasLearnt(game: string): boolean {
  return stored(`learnt ${game}`) === true;
}

export function recordLesson(game: string): void {
  store(`learnt ${game}`, true);
}
