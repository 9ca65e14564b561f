import type { JoinRequest } from '../../../shared/api/matches.ts';
import {
  branchOf,
  type MoveMessage,
  type RoomFacts,
  type RoomState,
  SENT_AWAY,
  type SeatState,
} from '../../../shared/api/room.ts';
import { messageOf } from '../../../shared/base/errors.ts';
import type { Game } from '../../../shared/game/contract.ts';
import { readSight } from '../../../shared/game/read-sight.ts';
import { MAX_SEATS, type Viewer, viewersOf } from '../../../shared/game/seats.ts';
import { gameKey } from '../../../shared/game/setup.ts';
import type { Notes } from '../../../shared/replay/notes.ts';
import { api, isTransient, Refused } from '../../base/api.ts';
import { enterRoom, type Room } from '../../base/room.ts';
import { loadGame } from '../../games/index.ts';
import type { GameUi } from '../../viewer/game-ui.ts';
import { Playhead } from '../../viewer/playhead.ts';
import { LiveTimeline } from '../../viewer/timeline.ts';
import { Heartbeat } from './heartbeat.ts';

const RETRY_MS = 1000;
/** A player's lag must be fresh. A spectator only needs a sign of life. */
const PING_MS = { player: 300, spectator: 5000 };
/** However long a turn lasts, its events take no longer than this to play out. */
const LONGEST_TURN_MS = 800;
/** A page that is further behind than this, as after a spell in the background, skips ahead. */
const MOST_BEHIND = 200;

export interface Live {
  readonly game: Game;
  readonly ui: GameUi;
  readonly timeline: LiveTimeline;
  readonly playhead: Playhead;
  readonly facts: RoomFacts;
  readonly seats: readonly SeatState[];
}

/** Follows a match's room, and returns to it whenever the link drops. It sends `change` whenever a public field changes. */
export class LiveConnection extends EventTarget {
  live: Live | undefined;
  /** Why the server will not let this page join. */
  refusal: Refused | undefined;
  /** Why the server gave this page's place to someone else. Joining again unasked could only take another's. */
  displacement: string | undefined;
  /** Why the page cannot follow the match, when the fault is its own: code that did not load, or that threw. */
  failure: string | undefined;
  /** Why the link is down, while it is. */
  lost: string | undefined;
  notes: Notes | undefined;
  /** The latest turn that this seat has answered. */
  answered = -1;
  /** Why the server refused the latest move. */
  problem: string | undefined;

  private room: Room<unknown, RoomState> | undefined;
  private heartbeat: Heartbeat | undefined;
  private attempt = 0;

  constructor(
    readonly id: string,
    private admission: JoinRequest,
  ) {
    super();
  }

  get token(): string | undefined {
    return this.admission.token ?? undefined;
  }

  get hasSeat(): boolean {
    return this.token !== undefined;
  }

  /** The round trip to the server, in turns. */
  get lag(): number {
    return this.heartbeat?.lag ?? 0;
  }

  /** Gives the function that closes it. */
  open(): () => void {
    void this.join();
    const offline = (): void => this.drop();
    addEventListener('offline', offline);
    return () => {
      removeEventListener('offline', offline);
      this.leave();
    };
  }

  setView(view: Viewer): void {
    if (view === 'public') return;
    this.admission = { ...this.admission, view };
    void this.join();
  }

  send(message: MoveMessage): void {
    this.room?.send('move', message);
    this.answered = message.turn;
    this.problem = undefined;
    this.announce();
  }

  resign(): Promise<unknown> {
    return api('POST /matches/:match/resign', { match: this.id, body: { token: this.token ?? '' } });
  }

  /** For a player, or the owner of a practice match. */
  command(type: 'ready' | 'pause' | 'resume' | 'pace' | 'set', value?: string | number | boolean): void {
    this.room?.send(type, value);
    this.problem = undefined;
    this.announce();
  }

  private leave(): void {
    this.attempt++;
    this.heartbeat?.stop();
    this.room?.removeAllListeners();
    void this.room?.leave(false);
    this.room = undefined;
  }

  private async join(): Promise<void> {
    this.leave();
    const { attempt } = this;
    try {
      const { game, ui } = this.live ?? (await loadGame(gameKey(await api('GET /matches/:match', { match: this.id }))));
      const room = await enterRoom<RoomState>(
        await api('POST /matches/:match/join', { match: this.id, body: this.admission }),
      );
      if (attempt === this.attempt) this.follow(room, game, ui);
      else await room.leave(false);
    } catch (error) {
      if (attempt === this.attempt) this.fail(error);
    }
  }

  private fail(error: unknown): void {
    if (isTransient(error)) {
      this.drop(messageOf(error));
      return;
    }
    this.leave();
    if (error instanceof Refused) {
      this.refusal = error;
    } else {
      console.error(error);
      this.failure = messageOf(error);
    }
    this.announce();
  }

  private follow(room: Room<unknown, RoomState>, game: Game, ui: GameUi): void {
    this.room = room;
    this.answered = -1;
    room.onStateChange((state) => {
      try {
        this.read(state, game, ui);
      } catch (error) {
        this.fail(error);
      }
    });
    this.heartbeat = new Heartbeat(room, {
      pauseMs: this.hasSeat ? PING_MS.player : PING_MS.spectator,
      turn: () => (this.lost ? undefined : this.live?.facts.turn),
      onSilence: () => this.drop(),
    });
    // A room that is merely closing uses the same code, but gives no reason.
    room.onLeave((code, reason) => (code === SENT_AWAY && reason ? this.displace(reason) : this.drop()));
    room.onMessage('notes', (notes: Notes) => {
      this.notes = notes.map((added, seat) => [...(this.notes?.[seat] ?? []), ...added].slice(-2 * MOST_BEHIND));
    });
    room.onMessage('problem', (problem: string) => {
      this.problem = problem;
      this.answered = -1;
      this.announce();
    });
  }

  private displace(reason: string): void {
    this.leave();
    this.displacement = reason;
    this.announce();
  }

  private drop(why = 'the connection is lost'): void {
    this.leave();
    if (this.live?.facts.status === 'finished') return;
    const { attempt } = this;
    this.lost = why;
    setTimeout(() => attempt === this.attempt && this.join(), RETRY_MS);
    this.announce();
  }

  private read(state: RoomState, game: Game, ui: GameUi): void {
    // The branches that this client is not sent decode as empty objects.
    const viewer = viewersOf(MAX_SEATS).find((known) => state[branchOf(known)]?.ready) ?? 'public';
    const branch = state[branchOf(viewer)];
    const { status, turn, tickMs, moveMs, countdownMs, open, breakpoints, result, error } = state;
    const { firstTurn, phase, pausable, rematch } = state;
    const { timeline, playhead } =
      this.live?.timeline.viewer === viewer
        ? this.live
        : { timeline: new LiveTimeline(game, ui, viewer), playhead: new Playhead() };
    const seats = [...state.seats].map(({ name, occupant, verdict, resigned, ready }) => ({
      name,
      occupant,
      verdict,
      resigned,
      ready,
    }));
    this.live = {
      game,
      ui,
      timeline,
      playhead,
      seats,
      facts: {
        game: game.id,
        status,
        turn,
        tickMs,
        moveMs,
        countdownMs,
        firstTurn,
        phase,
        pausable,
        rematch,
        open,
        breakpoints,
        result,
        error,
      },
    };
    this.answered = Math.max(this.answered, branch?.answered ?? -1);
    this.lost = undefined;

    if (branch?.ready && timeline.latest?.sight.turn !== turn) {
      timeline.add(readSight(game, branch.sight));
      const behind = timeline.length - 1 - playhead.position;
      if (behind > MOST_BEHIND) playhead.jump(timeline.length - 1);
      else
        playhead.glide(
          timeline.length - 1,
          (1000 / Math.min(tickMs || game.tickMs, LONGEST_TURN_MS)) * Math.max(1, behind - 0.5),
        );
    }
    this.announce();
  }

  private announce(): void {
    this.dispatchEvent(new Event('change'));
  }
}
