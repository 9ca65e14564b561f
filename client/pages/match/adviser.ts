import type { Brain, Game } from '../../../shared/game/contract.ts';
import { createBrain } from '../../../shared/game/setup.ts';
import type { Advice, Coach } from '../../viewer/coach.ts';
import type { Timeline } from '../../viewer/timeline.ts';

/** Asks the strong bot about a seat's latest sight. The page has only that seat's sights, so a hint can betray nothing. */
export class Adviser {
  private brain: Brain | undefined;
  /** How many of the timeline's sights the brain is past. */
  private seen = 0;

  constructor(
    private readonly game: Game,
    private readonly coach: Coach,
    private readonly timeline: Timeline,
    private readonly seat: number,
  ) {}

  advise(): Advice {
    const { game, coach, timeline, seat } = this;
    const last = timeline.length - 1;
    if (!this.brain || coach.recall === undefined) this.brain = createBrain(game, 'strong', seat, 0n);
    for (let at = Math.max(this.seen, last - (coach.recall ?? 0)); at < last; at++)
      this.brain.move(timeline.snapshot(at).sight);
    this.seen = timeline.length;
    return coach.advise(this.brain, timeline.snapshot(last).sight, seat);
  }
}
