import { StringDecoder } from 'node:string_decoder';
import type { Game } from '../../shared/game/contract.ts';
import { readLog } from '../../shared/replay/notes.ts';
import { describeBytes } from '../base/files.ts';
import { warn } from './terminal.ts';

const MAX_ECHO_BYTES = 256 * 1024;

/** Shows a bot's log on standard error as it is written, unless it goes to a file or the output is for a program. */
export function echoLog(
  game: Game,
  seat: number,
  flags: { logs?: string; json?: boolean } = {},
): ((chunk: Buffer) => void) | undefined {
  return flags.logs !== undefined || flags.json ? undefined : echoLines(game.sides[seat].name);
}

/** Labels each line, and leaves out those that draw. */
export function echoLines(name: string): (chunk: Buffer) => void {
  const label = `[${name}]`;
  const utf8 = new StringDecoder();
  let unfinished = '';
  let bytes = 0;
  return (chunk) => {
    if (bytes > MAX_ECHO_BYTES) return;
    bytes += chunk.length;
    const text = unfinished + utf8.write(chunk);
    const end = text.lastIndexOf('\n') + 1;
    unfinished = text.slice(end);
    for (const line of readLog(text.slice(0, end)).lines) warn(`${label} ${line}`);
    if (bytes > MAX_ECHO_BYTES)
      warn(
        `${label} Its log has passed ${describeBytes(MAX_ECHO_BYTES)}, so no more is shown. "play --logs" keeps the end.`,
      );
  };
}
