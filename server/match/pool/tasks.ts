import type { GameBundle } from '../../games/bundle.ts';
import { receiveBundle } from '../../games/own-games.ts';
import { build } from './build-task.ts';
import { play, record, type TaskContext } from './match-tasks.ts';
import { fingerprints, kitRuns, pairs, passages } from './similarity-tasks.ts';
import { trial } from './trial-task.ts';

const TASKS = { build, trial, play, record, kitRuns, fingerprints, pairs, passages };

/** Inputs and outputs are plain data, so that they can cross between processes. */
export type TaskName = keyof typeof TASKS;
export type InputOf<N extends TaskName> = Parameters<(typeof TASKS)[N]>[0];
export type OutputOf<N extends TaskName> = Awaited<ReturnType<(typeof TASKS)[N]>>;

/** What a pool sends to a worker process, one at a time. */
export interface TaskRequest<N extends TaskName = TaskName> {
  readonly name: N;
  readonly input: InputOf<N>;
  /** The input's game, if it is an operator's own. */
  readonly bundle?: GameBundle;
}

/** What the worker sends back: any number of stalls, and then an output or an error. */
export type TaskReply<N extends TaskName = TaskName> =
  | { readonly stalled: number }
  | { readonly output: OutputOf<N> }
  | { readonly error: string; readonly isInputError: boolean };

export async function runTask<N extends TaskName>(
  { name, input, bundle }: TaskRequest<N>,
  context: TaskContext,
): Promise<OutputOf<N>> {
  if (bundle) receiveBundle(input.game, bundle);
  const tasks: { [K in TaskName]: (input: InputOf<K>, context: TaskContext) => Promise<OutputOf<K>> } = TASKS;
  return tasks[name](input, context);
}
