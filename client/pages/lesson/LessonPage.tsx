import './lesson.css';
import type { JSX } from 'preact';
import { useEffect, useMemo, useReducer, useState } from 'preact/hooks';
import { useChanges, useLoad } from '../../base/hooks.ts';
import { recordLesson } from '../../base/lessons.ts';
import { type LoadedGame, loadGame } from '../../games/index.ts';
import { loadLesson } from '../../games/teaching.ts';
import { ErrorMessage } from '../../ui/Form.tsx';
import { keepKeysForTheGame } from '../../viewer/keys.ts';
import type { Lesson } from '../../viewer/lesson.ts';
import { Playhead } from '../../viewer/playhead.ts';
import { speaker } from '../../viewer/sound.ts';
import { LiveTimeline } from '../../viewer/timeline.ts';
import { Coaching } from '../match/Coaching.tsx';
import { MatchLayout } from '../match/MatchLayout.tsx';
import { Loading, Problem } from '../site/Page.tsx';
import { LEARNER, LessonRun } from './lesson-run.ts';
import { StepCard } from './StepCard.tsx';

const LONGEST_TURN_MS = 800;
/** A slow page catches up on this much of the game at once, and lets the rest go. */
const CATCH_UP_MS = 200;
const SIDES = [
  { name: 'You', verdict: 'ok', you: true },
  { name: 'Practice bot', verdict: 'ok' },
] as const;

export function LessonPage({ game }: { game: string }): JSX.Element {
  const { value, problem } = useLoad(() => Promise.all([loadLesson(game), loadGame(game)]), [game]);
  const [attempt, setAttempt] = useState({ count: 0, game, firstStep: 0 });
  if (problem) return <Problem title="This lesson cannot be opened" text={problem} />;
  if (!value) return <Loading what="Opening the lesson" />;
  return (
    <Attempt
      key={`${value[1].game.id} ${attempt.count}`}
      {...value[1]}
      lesson={value[0]}
      firstStep={attempt.game === game ? attempt.firstStep : 0}
      onRetry={(firstStep) => setAttempt({ count: attempt.count + 1, game, firstStep })}
    />
  );
}

interface Props extends LoadedGame {
  readonly lesson: Lesson;
  readonly firstStep: number;
  onRetry(firstStep: number): void;
}

function Attempt({ game, ui, lesson, firstStep, onRetry }: Props): JSX.Element {
  const { run, scene, timeline, playhead } = useMemo(() => {
    const run = new LessonRun(game, lesson, firstStep);
    const timeline = new LiveTimeline(game, ui, LEARNER);
    timeline.add(run.sight);
    return { run, timeline, scene: ui.createScene(), playhead: new Playhead() };
  }, []);
  const [, rerender] = useReducer<number, void>((count) => count + 1, 0);
  const [reading, setReading] = useState(false);
  useChanges(playhead);

  const playTurn = (): void => {
    if (!run.isDue) return;
    const { stepIndex } = run;
    run.playTurn();
    timeline.add(run.sight);
    const behind = timeline.length - 1 - playhead.position;
    playhead.glide(timeline.length - 1, (1000 / Math.min(game.tickMs, LONGEST_TURN_MS)) * Math.max(1, behind - 0.5));
    if (run.stepIndex > stepIndex) speaker.play(run.step ? 'highlight' : 'win');
    if (!run.step) recordLesson(game.id);
  };
  useEffect(() => {
    if (game.pilot && run.isDue && !reading) return everyTick(game.tickMs, playTurn);
    return undefined;
  }, [run.isDue, reading]);
  const send = (text: string): void => {
    if (!run.isOpen) return;
    run.order(text);
    if (!game.pilot) playTurn();
    rerender();
  };

  return (
    <MatchLayout
      {...{ game, ui, scene, timeline, playhead }}
      sides={SIDES}
      mode="live"
      onGuide={setReading}
      headerAction={
        <a class="button" href="/">
          Leave
        </a>
      }
      underField={<StepCard {...{ game, lesson, run }} onRetry={() => onRetry(run.stepIndex)} />}
    >
      <ErrorMessage text={run.problem} />
      <fieldset aria-label="Controls" onMouseDown={keepKeysForTheGame}>
        <ui.Controls
          {...{ scene, send }}
          snapshot={timeline.snapshot(timeline.length - 1)}
          seat={LEARNER}
          open={run.isOpen}
          lag={0}
          draft={() => {}}
        />
      </fieldset>
      {run.isOpen && <Coaching {...{ game, ui, scene, timeline }} seat={LEARNER} hints />}
    </MatchLayout>
  );
}

/** Keeps the game's pace when frames come less often than ticks, and stands still in a hidden tab. Gives what stops it. */
function everyTick(tickMs: number, tick: () => void): () => void {
  let due = performance.now() + tickMs;
  let frame = requestAnimationFrame(function advance(now) {
    for (due = Math.max(due, now - CATCH_UP_MS); due <= now; due += tickMs) tick();
    frame = requestAnimationFrame(advance);
  });
  return () => cancelAnimationFrame(frame);
}
