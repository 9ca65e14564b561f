import type { ComponentType } from 'preact';
import type { Moment, Sight } from '../../shared/game/contract.ts';
import type { Seat, Viewer } from '../../shared/game/seats.ts';
import type { Snapshot } from './frame.ts';
import type { Presentation } from './presentation.ts';
import type { FieldScene } from './scene.ts';

export interface PanelProps<S extends Sight = Sight, Memory = unknown, Scene = FieldScene<S, Memory>> {
  readonly snapshot: Snapshot<S, Memory>;
  readonly viewer: Viewer;
  readonly scene: Scene;
}

export interface ControlsProps<S extends Sight = Sight, Memory = unknown, Scene = FieldScene<S, Memory>, Seats = Seat>
  extends Omit<PanelProps<S, Memory, Scene>, 'viewer'> {
  readonly seat: Seats;
  /** Whether the match is waiting for this seat. In a game with a pilot, whether it is running. */
  readonly open: boolean;
  /** The round trip to the server, in turns. */
  readonly lag: number;
  /** Sends a move in the game's notation or, in a game with a pilot, an order for the pilot. */
  send(text: string): void;
  /** Keeps a move, to be sent if the clock is about to run out. It lapses with the turn. */
  draft(text: string): void;
}

/** How a game looks and is played in a browser: the default export of `client/games/<game>/ui.ts`. */
export interface GameUi<
  S extends Sight = Sight,
  Memory = unknown,
  Scene extends FieldScene<S, Memory> = FieldScene<S, Memory>,
  Seats = number,
> {
  /** Folds one more turn into what a viewer remembers. It must not change the memory it is given. */
  remember(memory: Memory | undefined, sight: S): Memory;
  createScene(): Scene;
  /** Present in a game where seats may take turns: those that the sight knows are to move. */
  toMove?(sight: S): readonly number[];
  /** Further lines for the event log, which may draw on what the viewer remembers. */
  narrate?(snapshot: Snapshot<S, Memory>): Moment[];
  readonly presentation?: Presentation<S>;
  /** Shown to a person who holds a seat. */
  readonly Controls: ComponentType<ControlsProps<S, Memory, Scene, Seats>>;
  /** Shown to everyone else beside the field: rosters, charts, view switches. */
  readonly Panel: ComponentType<PanelProps<S, Memory, Scene>>;
}
