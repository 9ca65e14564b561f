import type { SightNode } from '../game/read-sight.ts';
import type { Viewer } from '../game/seats.ts';
import type { Verdict } from '../replay/result.ts';

export type Status = 'waiting' | 'running' | 'finished';

/** `ready` waits for the people's word to start. Turns are played only while it is `playing`. */
export type Phase = 'ready' | 'countdown' | 'playing' | 'paused';

export type BranchName = `seat${number}` | 'public' | 'all';

/** The field of a room's state that holds a viewer's branch. A client is sent only its own. */
export function branchOf(viewer: Viewer): BranchName {
  return typeof viewer === 'number' ? `seat${viewer}` : viewer;
}

export interface Branch {
  /** False until the match has a first state. */
  ready: boolean;
  /** In a seat's branch, the latest turn that it has answered, or -1. */
  answered: number;
  readonly sight: SightNode;
}

export interface SeatState {
  name: string;
  /** `vacant` is a remote seat that nobody is connected to. */
  occupant: 'hosted' | 'bot' | 'person' | 'vacant';
  verdict: Verdict;
  resigned: boolean;
  /** False while the start waits for this seat's word. */
  ready: boolean;
}

export interface RoomFacts {
  game: string;
  status: Status;
  turn: number;
  /** 0, unless the match took over from another. */
  firstTurn: number;
  tickMs: number;
  /** The remote seats' clock, or 0 for none. */
  moveMs: number;
  /** How long the first turn is held back, and the first after a pause. */
  countdownMs: number;
  phase: Phase;
  /** Whether there is one remote seat among hosted bots, whose player may pause and change the pace. */
  pausable: boolean;
  /** `offered` once a seat has asked for one. */
  rematch: 'off' | 'possible' | 'offered';
  /** Whether spectators see everything. */
  open: boolean;
  /** `off` unless the match is played in practice mode, in a game that has breakpoints. */
  breakpoints: 'off' | 'armed' | 'paused';
  /** The result as JSON, once there is one. */
  result: string;
  /** Why the match ended without a result, if it did. */
  error: string;
}

export interface RoomState extends RoomFacts, Partial<Record<BranchName, Branch>> {
  readonly seats: Iterable<SeatState>;
}

/** The message `move`, from a person: a move in the game's notation, or an order for its pilot. */
export interface MoveMessage {
  readonly turn: number;
  readonly text: string;
}

/** The close code for a bot or a spectator that is not to come back, whichever end says so. */
export const SENT_AWAY = 4000;
