import type { Sight } from '../../shared/game/contract.ts';
import type { Verdict } from '../../shared/replay/result.ts';
import type { BotLog } from './bot-log.ts';

/** Why a seat is out of the match, through its own doing. */
export interface Fault {
  readonly verdict: Exclude<Verdict, 'ok'>;
  readonly why: string;
  /** The compiler's message or the last lines of the log: for the bot's owner alone. */
  readonly evidence?: string;
}

export interface Timing {
  readonly moveMs: number;
  readonly firstMoveMs: number;
  /** A seat that has owed one reply for this long is removed. */
  readonly hangMs: number;
}

export interface Usage {
  readonly cpuMs: number;
  readonly peakMemoryMb: number;
}

/** What a player tells the match. */
export interface Listener {
  reply(move: unknown): void;
  /** The reply that is owed will never come. The player is sent the current state, if one is waiting. */
  forget(): void;
  /** Stops the seat's clock, or starts it afresh. */
  holdClock?(held: boolean): void;
  fail(fault: Fault): void;
  /** The player will say no more. That is a fault only once the match needs another reply. */
  leave(fault: Fault): void;
  /** The host is at fault, and the match cannot count. */
  abort(error: unknown): void;
}

/** Whoever sits in a seat. The match loop knows nothing else about processes, sockets or threads. */
export interface Player {
  readonly name: string;
  /** Absent when there is no clock. */
  readonly timing?: Timing;
  readonly botLog?: BotLog;
  /** True if `send` does the thinking before it returns. */
  readonly blocks?: boolean;
  /** True while the player is not waited for: `poll` is called at the last moment of each step instead. */
  readonly polled?: boolean;

  /** Settles when the player can be sent its first state. */
  start(listener: Listener): Promise<void> | void;
  send(sight: Sight): void;
  poll?(sight: Sight): unknown;
  /** The deadline of the state last sent has passed. */
  missed?(): void;
  /** Called after the last move, while the player can still be at fault. Gives any limit that it has broken. */
  lastLook?(): Promise<Fault | undefined>;
  /** Ends the player: politely at the end of a game, at once after a fault. It may be called twice. */
  stop(politely: boolean): Promise<Usage | undefined> | undefined;
}
