import { StringDecoder } from 'node:string_decoder';
import type { WebSocket } from 'ws';
import { LOG_PREFIX } from '../../shared/api/online.ts';

/** Of a log, no more than this waits to be sent, so that it never holds up a move for long. */
const MAX_WAITING_BYTES = 64 * 1024;

/** Sends a bot's log to its seat, whole lines at a time. */
export class LogSender {
  private readonly utf8 = new StringDecoder();
  private socket: WebSocket | undefined;
  private unsent = '';

  attach(socket: WebSocket): void {
    this.socket = socket.once('open', () => this.flush());
  }

  write(chunk: Buffer): void {
    this.unsent = (this.unsent + this.utf8.write(chunk)).slice(-MAX_WAITING_BYTES);
    this.flush();
  }

  private flush(): void {
    const { socket, unsent } = this;
    const end = unsent.lastIndexOf('\n');
    if (end < 0 || !socket || socket.readyState !== socket.OPEN || socket.bufferedAmount > MAX_WAITING_BYTES) return;
    socket.send(LOG_PREFIX + unsent.slice(0, end));
    this.unsent = unsent.slice(end + 1);
  }
}
