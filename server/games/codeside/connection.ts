import { InputError, messageOf } from '../../../shared/base/errors.ts';
import { quote } from '../../../shared/base/text.ts';
import { MessageReader } from '../../../shared/games/codeside/wire/messages.ts';
import type { ProcessEvents } from '../../bots/process/bot-process.ts';

/** What bots use when they are given no arguments. */
export const LOOPBACK = '127.0.0.1';
export const USUAL_PORT = 31001;
export const USUAL_TOKEN = '0000000000000000';

/**
 * Sorts what a bot sends over its connection: the token is checked, if one is expected, debug messages go
 * to its log, and moves pass as its output. The first thing that is none of these ends it.
 */
export function connectionReader(
  token: string | undefined,
  events: ProcessEvents,
  admitted?: () => void,
): (chunk: Buffer) => void {
  const reader = new MessageReader(true);
  let broken = false;
  return (chunk) => {
    if (broken) return;
    try {
      for (const message of reader.read(chunk)) {
        if (message.kind === 'move') events.output(Buffer.from(message.bytes));
        else if (message.kind === 'debug') events.log(Buffer.from(`${message.line}\n`));
        else if (token === undefined || message.token === token) admitted?.();
        else throw new InputError(`it sent the wrong token, ${quote(message.token)}`);
      }
    } catch (error) {
      broken = true;
      events.ended({ verdict: 'protocol', why: messageOf(error) }, null);
    }
  };
}
