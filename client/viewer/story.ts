import { chancesOf } from '../../shared/game/chances.ts';
import type { Game, Sight } from '../../shared/game/contract.ts';
import { type TurningPoint, turningPoints } from '../../shared/game/turning-points.ts';
import { scoreLabel } from '../base/words.ts';
import type { TurnChances } from './ChanceGraph.tsx';
import type { Presentation } from './presentation.ts';
import type { LoggedEvent } from './timeline.ts';

/** Rises that follow each other within this time are one turning point. */
const SPAN_MS = 2000;

export interface KeyMoment extends Pick<TurningPoint, 'seat' | 'before' | 'after'> {
  readonly turn: number;
  /** The snapshot that shows it. It is negative for a turn before the timeline's first. */
  readonly index: number;
  /** What the seat did, to follow its name: "fights back". */
  readonly deed: string;
  /** What happened on the field, or else how the sides then stood. */
  readonly detail?: string;
}

/** How the chances went in a game, from a timeline's all-seeing sights. */
export class Story {
  private readonly entries: (TurnChances & { readonly measures?: readonly number[] })[];

  /** `earlier` stands in for the turns before the first sight. */
  constructor(
    private readonly game: Game,
    private readonly presentation: Presentation | undefined,
    private readonly earlier: readonly TurnChances[] = [],
  ) {
    this.entries = [...earlier];
  }

  add(sight: Sight): void {
    const measures = this.presentation?.measure?.of(sight) ?? sight.scores;
    this.entries.push({ turn: sight.turn, chances: chancesOf(this.game, sight), measures });
  }

  /** Up to a snapshot, and no further. */
  history(index: number): readonly TurnChances[] {
    return this.entries.slice(0, this.earlier.length + index + 1);
  }

  /** How the sides stood in each turn, by the game's own measure or else by the score. */
  get measures(): (readonly number[])[] {
    return this.entries.map(({ measures = [] }) => measures);
  }

  /** The turning points up to a snapshot, in order. */
  keyMoments(index: number, events: readonly LoggedEvent[]): KeyMoment[] {
    const series = this.history(index).map(({ chances }) => chances);
    return turningPoints(series, Math.max(2, SPAN_MS / Math.max(1, this.game.tickMs))).map((point) => {
      const { seat, before, after } = point;
      const at = point.index - this.earlier.length;
      const highlights = events.filter((event) => event.index === at && event.kind === 'highlight');
      const highlight = highlights.find((event) => event.seat === seat) ?? highlights[0];
      const deed = deedOf(seat, series[point.from], series[point.to]);
      const detail = highlight?.text ?? this.standingAt(point);
      return { seat, before, after, turn: this.entries[point.index].turn, index: at, deed, detail };
    });
  }

  private standingAt({ seat, to }: TurningPoint): string | undefined {
    const { measures = [] } = this.entries[to];
    if (measures.length < 2) return undefined;
    const unit = this.presentation?.measure?.unit ?? this.presentation?.scoreUnit ?? 'points';
    const rival = Math.max(...measures.toSpliced(seat, 1));
    return `${unit[0].toUpperCase()}${unit.slice(1)}: ${scoreLabel(measures[seat])} to ${scoreLabel(rival)}`;
  }
}

/** A lead in the chances of less than this is no lead. */
const LEVEL = 0.1;

function deedOf(seat: number, before: readonly number[], after: readonly number[]): string {
  const lead = (chances: readonly number[]): number => chances[seat] - Math.max(...chances.toSpliced(seat, 1));
  if (after[seat] === 1) return 'wins it';
  if (lead(after) < -LEVEL) return 'fights back';
  if (lead(after) < LEVEL) return 'draws level';
  if (lead(before) < -LEVEL) return 'turns it round';
  return lead(before) < LEVEL ? 'takes the lead' : 'pulls away';
}
