import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../shared/base/errors.ts';
import type { Brain, Sight } from '../../shared/game/contract.ts';
import { createBrain } from '../../shared/game/setup.ts';
import { findGame } from '../../shared/games/index.ts';
import { FairQueue, type Requester } from './fair-queue.ts';

export type ThreadRequest = { readonly id: number } & (
  | {
      readonly kind: 'create';
      readonly game: string;
      readonly bot: string;
      readonly seat: number;
      readonly seed: bigint;
      readonly requester: Requester;
    }
  /** Only the fields of the sight that are not the very same as in the last one. */
  | { readonly kind: 'move'; readonly changes: Partial<Sight> }
  | { readonly kind: 'stop' }
);

export type ThreadReply = { readonly id: number } & ({ readonly move: unknown } | { readonly error: string });

interface HostedBot {
  readonly requester: Requester;
  readonly brain: Brain;
  sight?: Sight;
}

const bots = new Map<number, HostedBot>();
const queue = new FairQueue();
const outbox: ThreadReply[] = [];

function serve(request: ThreadRequest): void {
  const { id } = request;
  const hosted = bots.get(id);
  if (request.kind === 'create') {
    const { game, bot, seat, seed, requester } = request;
    guarded(id, () => bots.set(id, { requester, brain: createBrain(findGame(game), bot, seat, seed) }));
  } else if (request.kind === 'stop') {
    bots.delete(id);
  } else if (hosted) {
    const sight = { ...hosted.sight, ...request.changes } as Sight;
    hosted.sight = sight;
    queue.add(hosted.requester, () => guarded(id, () => bots.has(id) && reply({ id, move: hosted.brain.move(sight) })));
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
function reply(answer: ThreadReply): void {
  if (outbox.push(answer) === 1) queueMicrotask(() => parentPort?.postMessage(outbox.splice(0)));
}

parentPort?.on('message', (requests: ThreadRequest[]) => {
  for (const request of requests) serve(request);
});
