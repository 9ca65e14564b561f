import { InputError } from '../../base/errors.ts';
import { quote } from '../../base/text.ts';
import type { Notation } from '../../game/contract.ts';
import { DIRECTIONS, type Direction } from './board.ts';
import { GHOSTS, TEAM_SIZE } from './piece.ts';

/** `F` stays put. `?` stands for any token that is no step, which the rules treat as an illegal one. */
export type Step = Direction | 'F' | '?';

export interface Move {
  /** For Pac 1, Pac 2 and Ghosts 1 to 3. */
  readonly steps: readonly Step[];
  /** For Ghosts 1 to 3. */
  readonly bombs: readonly boolean[];
}

export const IDLE: Move = { steps: ['F', 'F', 'F', 'F', 'F'], bombs: [false, false, false] };

const STEPS: readonly Step[] = [...DIRECTIONS, 'F'];

/** A line of fewer than eight tokens is no move; tokens after the eighth are ignored. */
export function readMove(line: string): Move | undefined {
  const tokens = line.trim().split(/\s+/, TEAM_SIZE + GHOSTS);
  if (tokens.length < TEAM_SIZE + GHOSTS) return undefined;
  return {
    steps: tokens.slice(0, TEAM_SIZE).map((token) => STEPS.find((step) => step === token) ?? '?'),
    bombs: tokens.slice(TEAM_SIZE).map((token) => token === 'Y'),
  };
}

export const notation: Notation<Move> = {
  write: ({ steps, bombs }) => [...steps, ...bombs.map((bomb) => (bomb ? 'Y' : 'N'))].join(' '),
  read(text: string): Move {
    const move = readMove(text);
    if (move) return move;
    throw new InputError(`${quote(text)} is no move: give five of L R U D F and three of Y N, as in "L R D F L Y N Y"`);
  },
};
