import { InputError, messageOf } from '../../../../shared/base/errors.ts';
import type { Encoder } from '../../../../shared/game/contract.ts';
import type { Seat } from '../../../../shared/game/seats.ts';
import type { Sight } from '../../../../shared/games/codeside/sight.ts';
import { FAREWELL, wire } from '../../../../shared/games/codeside/wire/index.ts';
import { codeOf } from '../../../base/files.ts';
import { BotLog } from '../../../bots/bot-log.ts';
import type { Fault, Listener, Player } from '../../../bots/player.ts';
import { Replies } from '../../../bots/process/replies.ts';
import { LOOPBACK } from '../../../games/codeside/connection.ts';
import { Port } from '../../../games/codeside/port.ts';
import type { TcpConfig } from './config.ts';

/** A bot that its owner starts, and that connects to the port in a config file. */
export class TcpPlayer implements Player {
  readonly botLog = new BotLog();
  private readonly port = new Port();
  private readonly encoder: Encoder<Sight>;
  private listener: Listener | undefined;
  private replies: Replies | undefined;
  /** What it did before the match was there to be told. */
  private readonly early: Buffer[] = [];
  private fault: Fault | undefined;
  private timer: NodeJS.Timeout | undefined;
  private arrive = (): void => {};
  private readonly arrived = new Promise<void>((resolve) => {
    this.arrive = resolve;
  });

  constructor(
    readonly name: string,
    private readonly seat: Seat,
    private readonly config: TcpConfig,
  ) {
    this.encoder = wire.encoder(seat);
  }

  /** Opens the port and gives its address. Bots do not try twice, so this comes before all else. */
  async listen(): Promise<string> {
    const { port, token, accept_timeout } = this.config;
    const host = this.config.host ?? LOOPBACK;
    const number = await this.port.open(host, port).catch((error: unknown) => {
      const why = codeOf(error) === 'EADDRINUSE' ? 'it is in use, perhaps by an earlier run' : messageOf(error);
      throw new InputError(`cannot listen on ${host}:${port}: ${why}`);
    });
    this.allow(accept_timeout, `it did not connect within ${accept_timeout} s`);
    const events = {
      output: (chunk: Buffer) => this.hear(chunk),
      log: (chunk: Buffer) => this.log(chunk),
      ended: (fault: Fault) => this.leave(fault),
    };
    this.port.expect(token ?? undefined, events, () => {
      this.stopTimer();
      this.arrive();
    });
    return `${host}:${number}`;
  }

  start(listener: Listener): Promise<void> {
    this.listener = listener;
    this.replies = new Replies(wire.decoder(this.seat), listener);
    for (const chunk of this.early.splice(0)) this.hear(chunk);
    if (this.fault) listener.leave(this.fault);
    return this.arrived;
  }

  send(sight: Sight): void {
    this.replies?.stateSent();
    this.port.write(this.encoder.encode(sight));
    this.allow(this.config.timeout, `it was silent for ${this.config.timeout} s in tick ${sight.turn}`);
  }

  async stop(politely: boolean): Promise<undefined> {
    this.stopTimer();
    if (politely) this.port.write(FAREWELL);
    await this.port.close(politely ? wire.exitMs : 0);
  }

  private hear(chunk: Buffer): void {
    if (!this.replies) this.early.push(chunk);
    else {
      this.stopTimer();
      this.replies.receive(chunk);
    }
  }

  /** As in the original, the time limit is on each message and not on the tick. */
  private log(chunk: Buffer): void {
    this.timer?.refresh();
    this.botLog.write(chunk);
  }

  private leave(fault: Fault): void {
    this.fault ??= fault;
    this.listener?.leave(this.fault);
    this.arrive();
  }

  private allow(seconds: number | null | undefined, why: string): void {
    this.stopTimer();
    if (typeof seconds !== 'number') return;
    // One more pass of the event loop lets a reply that has already arrived count.
    const expire = (): unknown => setImmediate(() => this.timer === timer && this.leave({ verdict: 'timeout', why }));
    const timer = setTimeout(expire, seconds * 1000);
    this.timer = timer;
  }

  private stopTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
