import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { portOf } from '../../base/listen.ts';
import type { ProcessEvents } from '../../bots/process/bot-process.ts';
import { connectionReader } from './connection.ts';

/** States for a bot that has this much unread are dropped. */
const MAX_UNREAD_BYTES = 2 ** 20;

/** A TCP port for one bot. It takes one connection, and holds back what is written until the token has come. */
export class Port {
  private readonly server = createServer({ noDelay: true });
  private socket: Socket | undefined;
  private held: (string | Uint8Array)[] | undefined = [];

  /** Settles with the number of the port, once bots can connect. Port 0 takes any that is free. */
  async open(host: string, port: number): Promise<number> {
    await once(this.server.listen(port, host), 'listening');
    this.server.on('error', () => {});
    return portOf(this.server);
  }

  /** Call it before the event loop's next pass after `open`, or the bot may already have come. */
  expect(token: string | undefined, events: ProcessEvents, admitted?: () => void): void {
    const hear = connectionReader(token, events, () => {
      for (const message of this.held ?? []) this.socket?.write(message);
      this.held = undefined;
      admitted?.();
    });
    this.server.on('connection', (socket) => {
      if (this.socket) return void socket.destroy();
      this.socket = socket;
      this.server.close();
      socket.on('error', () => {}).on('data', hear);
      socket.once('close', () => events.ended({ verdict: 'disconnected', why: 'it closed its connection' }, null));
    });
  }

  get connected(): boolean {
    return this.socket !== undefined && !this.socket.closed;
  }

  write(message: string | Uint8Array): void {
    if (this.held) this.held.push(message);
    else if (this.socket?.writable && this.socket.writableLength < MAX_UNREAD_BYTES) this.socket.write(message);
  }

  /** Gives the bot `graceMs` to read what is left and hang up. */
  async close(graceMs: number): Promise<void> {
    const { socket } = this;
    this.server.close();
    if (!socket || socket.closed) return;
    const cutOff = setTimeout(() => socket.destroy(), graceMs);
    await new Promise((resolve) => socket.once('close', resolve).end());
    clearTimeout(cutOff);
  }
}
