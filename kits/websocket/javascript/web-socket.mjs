/** Enough of a WebSocket client (RFC 6455) for Ringside, from Node's own modules alone. */
import { randomBytes } from 'node:crypto';
import http from 'node:http';
import https from 'node:https';

const [TEXT, BINARY, CLOSE, PING, PONG] = [1, 2, 8, 9, 10];
/** The server pings every 3 s, so a link that is silent for this long is dead. */
const SILENCE_MS = 15_000;

/** The server answered, and trying again would not help. */
export class Refused extends Error {}

/** Takes an http or https address. */
export function openSocket(url, headers = {}) {
  const upgrade = {
    Connection: 'Upgrade',
    Upgrade: 'websocket',
    'Sec-WebSocket-Version': '13',
    'Sec-WebSocket-Key': randomBytes(16).toString('base64'),
  };
  return new Promise((resolve, reject) => {
    const options = { headers: { ...upgrade, ...headers }, timeout: SILENCE_MS };
    const request = (url.startsWith('https') ? https : http).get(url, options);
    request
      .on('upgrade', (_response, link, head) => resolve(new Socket(link, head)))
      .on('response', (response) => {
        const { statusCode } = response.resume();
        reject(new (statusCode < 500 ? Refused : Error)(`it answered with status ${statusCode}`));
      })
      .on('timeout', () => request.destroy(new Error('it does not answer')))
      .on('error', reject);
  });
}

class Socket {
  /** Undefined unless the server has closed the socket properly. */
  closeCode;
  #link;
  #unread;

  constructor(link, head) {
    this.#link = link
      .setNoDelay()
      .setTimeout(0)
      .on('error', () => {});
    this.#unread = head;
  }

  /** Gives each message as a Buffer, until the server closes the socket. It throws if the link is lost. */
  async *[Symbol.asyncIterator]() {
    const silence = setTimeout(() => this.#link.destroy(new Error('the server has gone silent')), SILENCE_MS);
    const chunks = this.#link[Symbol.asyncIterator]();
    const read = async (count) => {
      while (this.#unread.length < count) {
        const { done, value } = await chunks.next();
        if (done) throw new Error('the link was cut');
        silence.refresh();
        this.#unread = Buffer.concat([this.#unread, value]);
      }
      const bytes = this.#unread.subarray(0, count);
      this.#unread = this.#unread.subarray(count);
      return bytes;
    };
    try {
      for (const parts = []; this.closeCode === undefined; ) {
        let [first, length] = await read(2);
        if (length === 126) length = (await read(2)).readUInt16BE();
        else if (length === 127) length = Number((await read(8)).readBigUInt64BE());
        const [kind, payload] = [first & 15, await read(length)];
        if (kind === CLOSE) this.closeCode = length < 2 ? 0 : payload.readUInt16BE();
        else if (kind === PING) this.#send(PONG, payload);
        else if (kind !== PONG) {
          parts.push(payload);
          if (first & 128) yield Buffer.concat(parts.splice(0));
        }
      }
      this.close(1000);
    } finally {
      clearTimeout(silence);
      this.#link.destroySoon();
    }
  }

  /** Sends a string as text, and a Buffer as it is. */
  send(message) {
    this.#send(typeof message === 'string' ? TEXT : BINARY, Buffer.from(message));
  }

  close(code) {
    this.#send(CLOSE, Buffer.of(code >> 8, code & 255));
  }

  #send(kind, payload) {
    const { length } = payload;
    const long = Buffer.alloc(8);
    long.writeUInt32BE(length, 4);
    const size = length < 126 ? [length] : length < 65536 ? [126, ...long.subarray(6)] : [127, ...long];
    const mask = randomBytes(4);
    const head = Buffer.of(128 | kind, 128 | size[0], ...size.slice(1), ...mask);
    if (this.#link.writable) this.#link.write(Buffer.concat([head, payload.map((byte, at) => byte ^ mask[at % 4])]));
  }
}
