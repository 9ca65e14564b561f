import { once } from 'node:events';
import type { Server } from 'node:net';
import { InputError } from '../../shared/base/errors.ts';
import { codeOf } from './files.ts';

/** Connections that may wait to be accepted. A broadcast's viewers arrive all at once. */
const BACKLOG = 4096;

/** Gives the server's URL. `flag` is how the user chooses the port. */
export async function listen(server: Server, port: number, host: string, flag = '--port'): Promise<string> {
  const problems: Record<string, string> = {
    EADDRINUSE: `port ${port} is already in use: choose another with ${flag}`,
    EACCES: `this user may not listen on port ${port}: choose one above 1023 with ${flag}`,
    EADDRNOTAVAIL: `${host} is not an address of this machine`,
    ENOTFOUND: `${host} is not an address of this machine`,
    EAI_AGAIN: `${host} is not an address of this machine`,
  };
  await once(server.listen(port, host, BACKLOG), 'listening').catch((error: unknown) => {
    throw codeOf(error) in problems ? new InputError(problems[codeOf(error)]) : error;
  });
  const shownHost = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  return `http://${shownHost.includes(':') ? `[${shownHost}]` : shownHost}:${portOf(server)}`;
}

export function portOf(server: Server): number {
  const address = server.address();
  if (address === null || typeof address === 'string') throw new Error('the server is not listening on a port');
  return address.port;
}
