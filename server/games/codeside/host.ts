import type { GameHost } from '../host.ts';
import { launchBehindRelay } from './relay.ts';
import { TcpProcess } from './tcp-process.ts';

/** CodeSide's bots are started with `host port token`, and connect by TCP. */
export const host: GameHost = {
  launch: (program, events) =>
    program.confinement ? launchBehindRelay(program, program.confinement, events) : new TcpProcess(program, events),
};
