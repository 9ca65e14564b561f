import type { Game } from '../../shared/game/contract.ts';
import type { Coach } from '../viewer/coach.ts';
import type { Lesson } from '../viewer/lesson.ts';

const coaches = import.meta.glob<Coach>('./*/coach.ts', { import: 'default' });
const lessons = import.meta.glob<Lesson>('./*/lesson.ts', { import: 'default' });

export function loadCoach({ id, version }: Pick<Game, 'id' | 'version'>): Promise<Coach> {
  return coaches[`./${version === undefined ? id : 'own'}/coach.ts`]();
}

export function hasLesson(game: string): boolean {
  return `./${game}/lesson.ts` in lessons;
}

export async function loadLesson(game: string): Promise<Lesson> {
  if (!hasLesson(game)) throw new Error('only the games that come with Ringside have one');
  return lessons[`./${game}/lesson.ts`]();
}
