import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { COUNTDOWN_MS } from '../../../shared/api/matches.ts';
import type { Game } from '../../../shared/game/contract.ts';
import { levelBot } from '../../../shared/game/levels.ts';
import { nextLevel } from '../../base/levels.ts';
import { Action } from '../../ui/Form.tsx';
import type { Lesson } from '../../viewer/lesson.ts';
import { createMatch } from '../site/match-links.ts';
import type { LessonRun } from './lesson-run.ts';

interface Props {
  readonly game: Game;
  readonly lesson: Lesson;
  readonly run: LessonRun;
  onRetry(): void;
}

export function StepCard({ game, lesson: { steps }, run, onRetry }: Props): JSX.Element {
  const { step, stepIndex } = run;
  return (
    <section class="card lesson" aria-label="Lesson" aria-live="polite">
      <progress aria-label="Steps done" value={stepIndex} max={steps.length} />
      <h2>
        {step?.title ?? 'You know the controls'}{' '}
        {step && (
          <small class="muted">
            Step {stepIndex + 1} of {steps.length}
          </small>
        )}
      </h2>
      {!step ? (
        <Onwards game={game} />
      ) : run.isOpen ? (
        <p>
          {step.text} <b>{matchMedia('(pointer: coarse)').matches ? step.touch : step.keys}</b>
        </p>
      ) : (
        <div class="row">
          <p>The game ended before this step was done.</p>
          <button type="button" class="primary" onClick={onRetry}>
            Try again
          </button>
        </div>
      )}
    </section>
  );
}

function Onwards({ game }: Pick<Props, 'game'>): JSX.Element {
  const { route } = useLocation();
  const level = nextLevel(game.id);
  const play = (): Promise<void> => {
    const seats = [{ remote: true as const }, { bot: levelBot(level) }];
    return createMatch({ game: game.id, seats, countdownMs: game.pilot ? COUNTDOWN_MS : 0 }, 0).then(route);
  };
  return (
    <div class="row">
      <Action primary act={play}>
        Play level {level}
      </Action>
      <a class="button" href={`/write/${game.id}`}>
        Write a bot
      </a>
    </div>
  );
}
