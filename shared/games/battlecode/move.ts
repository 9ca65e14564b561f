import type { RobotType, Upgrade } from './constants.ts';

/** Longer indicator strings and observations are cut, to keep replays small. */
export const MAX_NOTE_LENGTH = 100;

/** A call to the robot's controller that changes something. Numbers are 32-bit integers. */
export type Call =
  /** `direction` is the ordinal of Java's `Direction`. */
  | { readonly kind: 'move' | 'spawn'; readonly direction: number }
  | { readonly kind: 'research'; readonly upgrade: Upgrade }
  | { readonly kind: 'capture'; readonly type: RobotType }
  | { readonly kind: 'defuse'; readonly x: number; readonly y: number }
  | { readonly kind: 'attack'; readonly x: number; readonly y: number }
  | { readonly kind: 'lay' }
  | { readonly kind: 'hat' | 'resign' | 'breakpoint' }
  | { readonly kind: 'broadcast'; readonly channel: number; readonly value: number }
  /** Pays for `count` reads in a row, up to 10,000, which a runtime has answered from its copy of the radio. */
  | { readonly kind: 'reads'; readonly count: number }
  /** Pays for one read, whose answer comes as `heard` in the team's next sight. */
  | { readonly kind: 'listen'; readonly channel: number }
  /** Sets the bits of `mask` in the team's memory. Both numbers are signed and have 64 bits; -1n is every bit. */
  | { readonly kind: 'remember'; readonly index: number; readonly value: bigint; readonly mask: bigint }
  /** An indicator string stays until it is set again, so a turn needs only those that it changed. */
  | { readonly kind: 'indicate'; readonly index: number; readonly text: string }
  | { readonly kind: 'observe'; readonly text: string };

/** A call that keeps a soldier busy, and takes effect when its time is up. */
export type JobCall = Call & { readonly kind: 'lay' | 'defuse' | 'capture' };

/** `overrun` is running out of bytecodes. `exit` is a suicide, a resignation, a return or an uncaught throwable. */
export type Ending = 'yield' | 'overrun' | 'exit';

/** What one robot did in its turn. The engine checks each call, and skips an illegal one with an alert. */
export interface Move {
  readonly calls: readonly Call[];
  /** From 0 to 10,000. Bots that are not counted use none. */
  readonly bytecodes: number;
  readonly end: Ending;
}

export const IDLE: Move = { calls: [], bytecodes: 0, end: 'yield' };

/** The turn of a robot whose bytecodes are not counted. */
export function turnOf(...calls: Call[]): Move {
  return { calls, bytecodes: 0, end: 'yield' };
}
