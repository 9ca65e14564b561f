import { quote } from './text.ts';

const OPENING = 'Ringside: this bot printed ';
const NOTICE = new RegExp(`${OPENING}.{1,500}`);

/** The line for a bot's log that tells its author of output that is no reply. */
export function strayNotice(line: string): string {
  return `${OPENING}${quote(line)} on standard output, which carries only its replies. Debugging output belongs on standard error.`;
}

export function strayNoticeIn(log: string): string | undefined {
  return NOTICE.exec(log)?.[0];
}
