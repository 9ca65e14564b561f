import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../shared/base/errors.ts';
import type { Brain, Sight } from '../../shared/game/contract.ts';
import type { Seat } from '../../shared/game/seats.ts';
import { createBrain } from '../../shared/game/setup.ts';
import { findGame } from '../../shared/games/index.ts';
import { FairQueue, type Sponsor } from './fair-queue.ts';

export type ThinkerRequest = { readonly id: number } & (
  | {
      readonly kind: 'create';
      readonly game: string;
      readonly bot: string;
      readonly seat: Seat;
      readonly seed: bigint;
      readonly sponsor: Sponsor;
    }
  /** Only the fields of the sight that are not the very same as in the last one. */
  | { readonly kind: 'move'; readonly changes: Partial<Sight> }
  | { readonly kind: 'stop' }
);

export type ThinkerReply = { readonly id: number } & ({ readonly move: unknown } | { readonly error: string });

interface Mind {
  readonly sponsor: Sponsor;
  readonly brain: Brain;
  sight?: Sight;
}

const minds = new Map<number, Mind>();
const queue = new FairQueue();
const outbox: ThinkerReply[] = [];

function serve(request: ThinkerRequest): void {
  const { id } = request;
  const mind = minds.get(id);
  if (request.kind === 'create') {
    const { game, bot, seat, seed, sponsor } = request;
    guarded(id, () => minds.set(id, { sponsor, brain: createBrain(findGame(game), bot, seat, seed) }));
  } else if (request.kind === 'stop') {
    minds.delete(id);
  } else if (mind) {
    const sight = { ...mind.sight, ...request.changes } as Sight;
    mind.sight = sight;
    queue.add(mind.sponsor, () => guarded(id, () => minds.has(id) && reply({ id, move: mind.brain.move(sight) })));
  }
}

function guarded(id: number, work: () => void): void {
  try {
    work();
  } catch (error) {
    reply({ id, error: messageOf(error) });
  }
}

/** Replies go in one message for each of the queue's slices. */
function reply(answer: ThinkerReply): void {
  if (outbox.push(answer) === 1) queueMicrotask(() => parentPort?.postMessage(outbox.splice(0)));
}

parentPort?.on('message', (requests: ThinkerRequest[]) => {
  for (const request of requests) serve(request);
});
