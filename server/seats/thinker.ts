import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../shared/errors.ts';
import type { Brain, Sight } from '../../shared/game.ts';
import { findGame } from '../../shared/games/index.ts';
import type { Seat } from '../../shared/seats.ts';
import { createBrain } from '../../shared/setup.ts';

export type ThinkerRequest = { readonly id: number } & (
  | { readonly kind: 'create'; readonly game: string; readonly bot: string; readonly seat: Seat; readonly seed: bigint }
  /** Only the fields of the sight that are not the very same as in the last one. */
  | { readonly kind: 'move'; readonly changes: Partial<Sight> }
  | { readonly kind: 'stop' }
);

export type ThinkerReply = { readonly id: number } & ({ readonly move: unknown } | { readonly error: string });

const minds = new Map<number, { brain: Brain; sight?: Sight }>();

function serve(request: ThinkerRequest): ThinkerReply | undefined {
  const { id } = request;
  const mind = minds.get(id);
  if (request.kind === 'create') {
    minds.set(id, { brain: createBrain(findGame(request.game), request.bot, request.seat, request.seed) });
  } else if (request.kind === 'stop') {
    minds.delete(id);
  } else if (mind) {
    mind.sight = { ...mind.sight, ...request.changes } as Sight;
    return { id, move: mind.brain.move(mind.sight) };
  }
  return undefined;
}

function answer(request: ThinkerRequest): ThinkerReply[] {
  try {
    const reply = serve(request);
    return reply ? [reply] : [];
  } catch (error) {
    return [{ id: request.id, error: messageOf(error) }];
  }
}

parentPort?.on('message', (requests: ThinkerRequest[]) => parentPort?.postMessage(requests.flatMap(answer)));
