import { strayNotice } from '../../../shared/base/stray-output.ts';
import type { Encoder, Game, Sight } from '../../../shared/game/contract.ts';
import type { BotLog } from '../bot-log.ts';
import type { Fault, Listener, Player, Timing, Usage } from '../player.ts';
import { cpuSecondsAt, explainMissing, type Program } from '../program.ts';
import { type Channel, type Launch, spawnBot } from './bot-process.ts';
import { Replies } from './replies.ts';

export interface ProcessSeat {
  readonly name: string;
  readonly game: Game;
  readonly seat: number;
  readonly program: Program;
  readonly timing?: Timing;
  readonly botLog?: BotLog;
  /** Starts the program, in a game whose wire does not run over standard input and output. */
  readonly launch?: Launch;
  /** Also gets what the bot writes to standard error. */
  onLog?(chunk: Buffer): void;
}

/** A spawned bot that reads states on standard input and answers on standard output. */
export class ProcessPlayer implements Player {
  readonly name: string;
  readonly timing: Timing | undefined;
  readonly botLog: BotLog | undefined;
  private readonly encoder: Encoder<Sight>;
  private process: Channel | undefined;
  private replies: Replies | undefined;

  constructor(private readonly setup: ProcessSeat) {
    this.name = setup.name;
    this.timing = setup.timing;
    this.botLog = setup.botLog;
    this.encoder = setup.game.wire.encoder(setup.seat);
  }

  start(listener: Listener): Promise<void> {
    const { game, seat, program, botLog, onLog, launch = spawnBot } = this.setup;
    const log = (chunk: Buffer): void => {
      botLog?.write(chunk);
      onLog?.(chunk);
    };
    const replies = new Replies(game.wire.decoder(seat), listener, (line) =>
      log(Buffer.from(`${strayNotice(line)}\n`)),
    );
    this.replies = replies;
    this.process = launch(program, {
      output: (chunk) => replies.receive(chunk),
      log,
      ended: (fault) =>
        listener.leave({
          ...fault,
          evidence: fault.evidence && explainMissing(fault.evidence, program.missingLibrary),
        }),
    });
    return this.process.ready;
  }

  send(sight: Sight): void {
    const { game, program } = this.setup;
    this.process?.limitCpu?.(cpuSecondsAt(game, sight, program.startupMs));
    this.replies?.stateSent();
    this.process?.write(this.encoder.encode(sight));
  }

  async lastLook(): Promise<Fault | undefined> {
    return this.process?.lastLook?.();
  }

  stop(politely: boolean): Promise<Usage | undefined> | undefined {
    const { farewell, exitMs } = this.setup.game.wire;
    if (politely && farewell !== undefined) this.process?.write(farewell, true);
    return this.process?.stop(politely ? exitMs : 0);
  }
}
