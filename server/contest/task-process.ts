import { InputError, messageOf } from '../../shared/base/errors.ts';
import type { Pair } from '../../shared/game/seats.ts';
import { perSeat } from '../../shared/game/seats.ts';
import { findGame } from '../../shared/games/index.ts';
import { type Overrides, sourceOf } from '../bots/build/source.ts';
import { unzip } from '../bots/build/zip.ts';
import type { Conditions, Entrant } from '../bots/entrant.ts';
import { runToEnd } from '../bots/process/run.ts';
import { enterSource, seatEntrant } from '../match/enter.ts';
import { runMatch } from '../match/loop.ts';
import { RecordKeeper } from './game-record.ts';
import type { GamePlan, GameRecord } from './series/games.ts';

/** A process that builds and plays, so that neither holds up the site. It is given one task at a time. */

const PROOFREADING_MS = 60_000;

export interface BuildTask {
  readonly game: string;
  readonly name: string;
  readonly zip: Uint8Array;
  readonly overrides: Overrides;
  readonly conditions: Conditions;
}

export interface PlayTask {
  readonly plan: GamePlan;
  readonly entrants: Pair<Entrant>;
}

export type Task = { readonly build: BuildTask } | { readonly play: PlayTask };
export type Answer = { readonly value: Entrant | GameRecord } | { readonly error: string };

async function build({ game, name, zip, overrides, conditions }: BuildTask): Promise<Entrant> {
  try {
    const entrant = await enterSource(
      findGame(game),
      sourceOf(name, await unzip(name, Buffer.from(zip)), overrides),
      conditions,
    );
    return await proofread(entrant);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: 'failed', name, fault: { verdict: 'build-failed', why: error.message } };
  }
}

/** A script that cannot even start must not take the place of a team's good bot. */
async function proofread(entrant: Entrant): Promise<Entrant> {
  if (entrant.kind !== 'program' || !entrant.program.proofreading) return entrant;
  const { fault, output } = await runToEnd(
    { ...entrant.program, command: entrant.program.proofreading },
    PROOFREADING_MS,
  );
  if (!fault) return entrant;
  return {
    kind: 'failed',
    name: entrant.name,
    fault: { verdict: 'build-failed', why: 'it did not compile', evidence: output || fault.why },
  };
}

async function play({ plan, entrants }: PlayTask): Promise<GameRecord> {
  const [game, { terms }] = [findGame(plan.game), plan];
  const keeper = new RecordKeeper();
  const players = perSeat((seat) =>
    seatEntrant(entrants[seat], { game, seat, seed: terms.seed, onLog: keeper.logOf(seat) }),
  );
  return keeper.finish(await runMatch({ game, terms, players, record: true }));
}

const answer = (message: Answer): void => void process.send?.(message, () => {});

// A signal may reach the whole group of processes, and the first one decides what becomes of it.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
process.on('disconnect', () => process.exit());
process.on('message', (task: Task) => {
  ('build' in task ? build(task.build) : play(task.play)).then(
    (value) => answer({ value }),
    (error: unknown) => answer({ error: messageOf(error) }),
  );
});
