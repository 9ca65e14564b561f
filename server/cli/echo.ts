import { StringDecoder } from 'node:string_decoder';
import { strayNoticeIn } from '../../shared/base/stray-output.ts';
import type { Game } from '../../shared/game/contract.ts';
import { readLog } from '../../shared/replay/notes.ts';
import { describeBytes } from '../base/files.ts';
import { warn } from './terminal.ts';

const MAX_ECHO_BYTES = 256 * 1024;
const NOTICE_BYTES = 1024;

/**
 * Shows a bot's log on standard error as it is written. If it goes to a file, or the output is for a program, only a
 * notice of stray output is shown.
 */
export function echoLog(
  game: Game,
  seat: number,
  flags: { logs?: string; json?: boolean } = {},
): (chunk: Buffer) => void {
  const echo = echoLines(game.sides[seat].name);
  if (flags.logs === undefined && !flags.json) return echo;
  return (chunk) => {
    const notice = strayNoticeIn(chunk.toString('utf8', 0, NOTICE_BYTES));
    if (notice !== undefined) echo(Buffer.from(`${notice}\n`));
  };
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
