import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../shared/base/errors.ts';
import type { Brain, Sight } from '../../shared/game/contract.ts';
import { createBrain } from '../../shared/game/setup.ts';
import { findGame } from '../../shared/games/index.ts';
import type { GameBundle } from '../games/bundle.ts';
import { FairQueue, type Requester } from './fair-queue.ts';

export type ThreadRequest = { readonly id: number } & (
  | {
      readonly kind: 'create';
      readonly game: string;
      readonly bundle?: GameBundle;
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

/** What it takes to run an operator's own game is loaded only for one, so that other threads start quickly. */
async function serveAll(requests: readonly ThreadRequest[]): Promise<void> {
  for (const request of requests) {
    if (request.kind === 'create' && request.bundle) {
      const { id, game, bundle } = request;
      const { receiveBundle } = await import('../games/own-games.ts');
      guarded(id, () => receiveBundle(game, bundle));
    }
    serve(request);
  }
}

let served = Promise.resolve();
parentPort?.on('message', (requests: ThreadRequest[]) => {
  served = served.then(() => serveAll(requests));
});
