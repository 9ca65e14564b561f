import './learning.css';
import type { JSX } from 'preact';
import type { GameSummary } from '../../../shared/api/matches.ts';
import { hasLearnt } from '../../base/lessons.ts';
import { beatenLevel } from '../../base/levels.ts';
import { hasLesson } from '../../games/teaching.ts';

/** The lesson stands out until the person has finished it, or won without it. */
export function Learning({ game: { id } }: { game: GameSummary }): JSX.Element {
  const isNewcomer = !hasLearnt(id) && beatenLevel(id) === 0;
  return (
    <p class="learning">
      {hasLesson(id) && (
        <a href={`/learn/${id}`} class={isNewcomer ? 'offered' : undefined}>
          {isNewcomer ? 'First time? Take the lesson' : 'Lesson'}
        </a>
      )}
      <a href={`/write/${id}`}>Write a bot</a>
    </p>
  );
}
