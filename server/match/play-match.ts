import { InputError } from '../../shared/base/errors.ts';
import type { Brain, Game, Parts } from '../../shared/game/contract.ts';
import type { Options } from '../../shared/game/options.ts';
import type { MapFile } from '../../shared/game/setup.ts';
import { whyNoSandbox } from '../bots/checks/availability.ts';
import type { Player } from '../bots/player.ts';
import { findMap, settleTerms } from '../games/maps.ts';
import { BrainPlayer } from './brain-player.ts';
import { enter, seatEntrant } from './enter.ts';
import { type MatchReport, runMatch } from './loop.ts';

export interface MatchSettings {
  /** A shipped map's name, a file, or a map's text. */
  readonly map?: string | MapFile;
  readonly seed?: bigint | number | string;
  readonly options?: Options;
  /** The clock and the sandbox. Where there is no sandbox it throws, rather than run a bot without. */
  readonly tournament?: boolean;
  /** Stops the match and its bots. `playMatch` then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Plays one match. Each bot is named as on the command line, or is an object with a `move` function. */
export async function playMatch<P extends Parts>(
  game: Game<P>,
  bots: readonly (string | Brain<P>)[],
  settings: MatchSettings = {},
): Promise<MatchReport> {
  const { map, seed, options, tournament, signal } = settings;
  signal?.throwIfAborted();
  const hosted = game as unknown as Game;
  const terms = settleTerms(hosted, {
    map: typeof map === 'string' ? findMap(hosted, map) : map,
    seed: seed?.toString(),
    options,
    seats: bots.length,
  });
  const why = tournament ? await whyNoSandbox() : undefined;
  if (why !== undefined) throw new InputError(`tournament mode needs the sandbox, but ${why}`);

  const playerFor = async (bot: string | Brain<P>, seat: number): Promise<Player> => {
    if (typeof bot !== 'string') return new BrainPlayer('function', bot);
    return seatEntrant(await enter(hosted, bot, { tournament, sandbox: tournament }), {
      game: hosted,
      seat,
      seed: terms.seed,
    });
  };
  return runMatch({
    game: hosted,
    terms,
    players: await unlessAborted(Promise.all(bots.map(playerFor)), signal),
    record: true,
    signal,
  });
}

/** A build that is under way goes on, as other matches may be waiting for it too. */
function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
