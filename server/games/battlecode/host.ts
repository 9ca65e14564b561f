import type { Decoder, Game, Wire } from '../../../shared/game/contract.ts';
import type { Move } from '../../../shared/games/battlecode/move.ts';
import { notation } from '../../../shared/games/battlecode/notation.ts';
import type { Battlecode } from '../../../shared/games/battlecode/parts.ts';
import { BotLog } from '../../bots/bot-log.ts';
import { buildProgram } from '../../bots/build/build.ts';
import type { BotSource } from '../../bots/build/source.ts';
import { type Conditions, DEFAULT_HANG_MS, type Entrant, type Seating } from '../../bots/entrant.ts';
import type { Player, Timing, Usage } from '../../bots/player.ts';
import { ProcessPlayer } from '../../bots/process/process-player.ts';
import type { Limits } from '../../bots/program.ts';
import type { GameHost } from '../host.ts';
import { javaPlayer, scalaPlayer } from './languages.ts';
import { findPlayer } from './player-source.ts';
import { buildRuntime } from './runtime.ts';
import { SharedCore } from './shared-core.ts';
import { SightEncoder } from './sight-encoder.ts';

const COUNTED = 'counted';
/** For a whole team. Each robot is a thread, and a game has at most one new robot a round. */
const LIMITS: Limits = { memoryMb: 256, processes: 2600, cpuSeconds: 600 };

const wire: Wire<Battlecode> = { binary: true, encoder: () => new SightEncoder(), decoder: replyDecoder, exitMs: 1000 };

/** Runs players in the form of 2013, whose bytecodes are counted. Other bots run as in any game. */
export const host: GameHost = { enter, seat };

async function enter(source: BotSource, conditions: Conditions): Promise<Entrant | undefined> {
  const player = findPlayer(source);
  if (!player) return undefined;
  const confined = conditions.sandbox ?? false;
  const runtime = await buildRuntime(LIMITS, confined);
  const language = (player.isScala ? scalaPlayer : javaPlayer)(runtime, player.packageName);
  const program = await buildProgram(player.source, LIMITS, confined, { language, entry: player.entry });
  const timing = conditions.tournament ? hangClock(conditions, program.startupMs) : undefined;
  return { kind: 'program', name: source.name, program, timing, runtime: COUNTED };
}

function seat(entrant: Entrant, { game, seat, notes, onLog }: Seating): Player | undefined {
  if (entrant.kind !== 'program' || entrant.runtime !== COUNTED) return undefined;
  const { program } = entrant;
  // A JVM in the sandbox is given a core of its own.
  const core = program.confinement ? undefined : SharedCore.join();
  const player = new ProcessPlayer({
    name: entrant.name,
    game: { ...game, wire } as Game,
    seat,
    program: { ...program, command: core?.confine(program.command) ?? program.command, measured: notes },
    timing: entrant.timing,
    botLog: notes ? new BotLog() : undefined,
    onLog,
  });
  return core ? withEngineOn(core, player) : player;
}

function withEngineOn(core: SharedCore, player: Player): Player {
  let hasLeft = false;
  return {
    name: player.name,
    timing: player.timing,
    botLog: player.botLog,
    start: (listener) => player.start(listener),
    send(sight): void {
      if (!hasLeft) core.admitEngine();
      player.send(sight);
    },
    stop(politely): Promise<Usage | undefined> | undefined {
      if (!hasLeft) core.leave();
      hasLeft = true;
      return player.stop(politely);
    },
  };
}

/**
 * Bytecodes are the limit, so the clock only removes a JVM that hangs. It must never merely skip a turn,
 * as the JVM needs every frame: by its deadline the seat has owed a reply for longer than `hangMs`.
 */
function hangClock({ hangMs = DEFAULT_HANG_MS }: Conditions, startupMs: number): Timing {
  const moveMs = hangMs + 100;
  return { moveMs, firstMoveMs: moveMs + startupMs, hangMs };
}

/** A line for each move, in the notation of replays. With debug methods it can outgrow a text bot's line. */
function replyDecoder(): Decoder<Move> {
  const ascii = new TextDecoder();
  let unfinished = '';
  return {
    decode(bytes: Uint8Array): Move[] {
      const lines = (unfinished + ascii.decode(bytes)).split('\n');
      unfinished = lines.pop() ?? '';
      return lines.map(notation.read);
    },
  };
}
