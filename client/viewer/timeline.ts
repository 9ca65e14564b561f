import type { Game, Moment, Sight } from '../../shared/game/contract.ts';
import type { Viewer } from '../../shared/game/seats.ts';
import type { Snapshot } from './frame.ts';
import type { GameUi } from './game-ui.ts';

export interface LoggedEvent extends Moment {
  /** The snapshot that shows it. */
  readonly index: number;
  readonly turn: number;
}

/** One viewer's snapshots of a match, turn after turn. */
export interface Timeline {
  readonly viewer: Viewer;
  readonly length: number;
  readonly events: readonly LoggedEvent[];
  snapshot(index: number): Snapshot;
}

/** A turn's moments, with identical ones merged into one that has a count. */
export function eventsOf(game: Game, ui: GameUi, snapshot: Snapshot, index: number): LoggedEvent[] {
  const { sight } = snapshot;
  const moments = [...game.narrate(sight), ...(ui.narrate?.(snapshot) ?? [])];
  return moments.flatMap((moment) => {
    const alike = moments.filter(({ seat, text }) => seat === moment.seat && text === moment.text);
    const text = alike.length > 1 ? `${moment.text} ×${alike.length}` : moment.text;
    return alike[0] === moment ? [{ ...moment, text, index, turn: sight.turn }] : [];
  });
}

const SNAPSHOTS_KEPT = 300;

/** Grows as a room's turns arrive. It keeps the latest snapshots only: the replay has them all. */
export class LiveTimeline implements Timeline {
  readonly events: LoggedEvent[] = [];
  length = 0;
  private readonly snapshots: Snapshot[] = [];

  constructor(
    private readonly game: Game,
    private readonly ui: GameUi,
    readonly viewer: Viewer,
    private readonly kept = SNAPSHOTS_KEPT,
  ) {}

  get latest(): Snapshot | undefined {
    return this.snapshots.at(-1);
  }

  add(sight: Sight): void {
    const snapshot = { sight, memory: this.ui.remember(this.latest?.memory, sight) };
    this.snapshots.push(snapshot);
    this.events.push(...eventsOf(this.game, this.ui, snapshot, this.length++));
    if (this.snapshots.length > this.kept) this.snapshots.shift();
  }

  snapshot(index: number): Snapshot {
    return this.snapshots[Math.max(0, index - (this.length - this.snapshots.length))];
  }
}
