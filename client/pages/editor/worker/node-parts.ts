import { Buffer, textOf } from './bytes.ts';
import type { SourceLine } from './messages.ts';
import type { Builtins } from './modules.ts';
import type { Referee } from './referee.ts';

type Data = string | Uint8Array;

/** Stands in for the parts of Node that the kits use, so that a bot's files are the same here and under `ringside play`. */
export class NodeParts {
  private readonly listeners: ((input: Uint8Array) => void)[] = [];
  private unread: Uint8Array = new Uint8Array();

  readonly builtins: Builtins = {
    fs: { readSync: (_file: number, into: Uint8Array) => this.read(into) },
    readline: { createInterface: () => this.lineReader() },
    net: { connect: () => this.socket() },
  };

  constructor(private readonly referee: Referee) {}

  /** `caller` gives the bot's line that is being run. */
  installGlobals(caller: () => SourceLine | undefined): void {
    const { referee } = this;
    const log = (...values: unknown[]): void => referee.log(format(values), caller);
    const print = (...values: unknown[]): void => referee.output(`${format(values)}\n`);
    Object.assign(console, { log: print, info: print, debug: print, error: log, warn: log });
    const process = {
      argv: ['node', 'bot'],
      env: {},
      stdin: {},
      stdout: { write: (data: Data) => referee.output(data) },
      stderr: { write: (data: Data) => log(textOf(data).trimEnd()) },
    };
    Object.assign(globalThis, { Buffer, process });
  }

  /** Feeds a bot that listens for its input. It ends when the match does, or at once if nothing listens. */
  async feed(): Promise<void> {
    const { referee, listeners } = this;
    while (listeners.length > 0) {
      const input = referee.nextInput();
      if (referee.isOver) return;
      for (const listener of listeners) listener(input);
      if (referee.isOwedReply) await new Promise<void>((onReply) => Object.assign(referee, { onReply }));
    }
  }

  private read(into: Uint8Array): number {
    if (this.unread.length === 0 && !this.referee.isOver) this.unread = this.referee.nextInput();
    const part = this.unread.subarray(0, into.length);
    into.set(part);
    this.unread = this.unread.subarray(part.length);
    return part.length;
  }

  private lineReader(): object {
    const { referee, listeners } = this;
    const linesOf = (input: Uint8Array): string[] => textOf(input).split('\n').slice(0, -1);
    const reader = {
      on(event: string, listener: (line: string) => void): object {
        if (event === 'line')
          listeners.push((input) => {
            for (const line of linesOf(input)) listener(line);
          });
        return reader;
      },
      async *[Symbol.asyncIterator](): AsyncGenerator<string> {
        while (!referee.isOver) yield* linesOf(referee.nextInput());
      },
    };
    return reader;
  }

  /** CodeSide's connection. Its first write is the token, which only a port needs. */
  private socket(): object {
    let greeted = false;
    const socket = {
      on: (event: string, listener: (input: Uint8Array) => void): object => {
        if (event === 'data') this.listeners.push((input) => listener(Buffer.from(input)));
        return socket;
      },
      write: (data: Data): void => {
        if (greeted) this.referee.output(data);
        greeted = true;
      },
      end: (): void => void this.listeners.splice(0),
    };
    return socket;
  }
}

function format(values: readonly unknown[]): string {
  return values.map(inspect).join(' ');
}

function inspect(value: unknown): string {
  if (typeof value !== 'object' || value instanceof Error) return String(value);
  try {
    return JSON.stringify(value, (_, part) => (part instanceof Map || part instanceof Set ? [...part] : part));
  } catch {
    // It holds a cycle or a bigint.
    return String(value);
  }
}
