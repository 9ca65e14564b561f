import { type Schema, StateView, schema, t } from '@colyseus/schema';
import { type Branch, type BranchName, branchOf, type RoomFacts, type SeatState } from '../../shared/api/room.ts';
import type { Game } from '../../shared/game/contract.ts';
import { Mirror, sightSchema } from '../../shared/game/mirror.ts';
import { seatNumbers, type Viewer, viewersOf } from '../../shared/game/seats.ts';

const SeatSchema = schema(
  { name: t.string(), occupant: t.string(), verdict: t.string(), resigned: t.boolean(), ready: t.boolean() },
  'Seat',
);

export type SyncedRoot = Schema & RoomFacts & Record<BranchName, Schema & Branch> & { seats: SeatState[] };

const roots = new WeakMap<Game, new () => Schema>();

function rootSchema(game: Game): new () => Schema {
  const BranchSchema = schema({
    ready: t.boolean().default(false),
    answered: t.number().default(-1),
    sight: t.ref(sightSchema(game)),
  });
  return schema({
    game: t.string(),
    status: t.string(),
    turn: t.number(),
    firstTurn: t.number(),
    tickMs: t.number(),
    moveMs: t.number(),
    countdownMs: t.number(),
    phase: t.string(),
    pausable: t.boolean(),
    rematch: t.string(),
    open: t.boolean(),
    breakpoints: t.string(),
    result: t.string(),
    error: t.string(),
    seats: t.array(SeatSchema),
    ...Object.fromEntries(viewersOf(game.sides.length).map((viewer) => [branchOf(viewer), t.ref(BranchSchema).view()])),
  });
}

/** A room's state: the public facts, and one branch for each viewer. */
export class SyncedState {
  readonly root: SyncedRoot;
  private readonly audiences = new Map<Viewer, { view: StateView; mirror: Mirror }>();

  constructor(
    private readonly game: Game,
    seatCount: number,
  ) {
    const Root = roots.get(game) ?? rootSchema(game);
    roots.set(game, Root);
    this.root = new Root() as SyncedRoot;
    this.root.seats.push(...seatNumbers(seatCount).map(() => new SeatSchema() as SeatState));
  }

  /** One view serves all the clients of a viewer, so that each patch is encoded once. */
  viewFor(viewer: Viewer): StateView {
    const known = this.audiences.get(viewer);
    if (known) return known.view;
    const branch = this.root[branchOf(viewer)];
    const view = new StateView();
    view.add(branch);
    // Every client starts from a full state, which already holds what adding the branch queued.
    view.changes.clear();
    this.audiences.set(viewer, { view, mirror: new Mirror(this.game, branch.sight) });
    return view;
  }

  /** Brings up to date the branches that anyone has asked for. */
  show(state: unknown): void {
    for (const [viewer, { mirror }] of this.audiences) {
      mirror.show(this.game.sight(state, viewer));
      this.root[branchOf(viewer)].ready = true;
    }
  }
}
