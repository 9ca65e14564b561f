import { once } from 'node:events';
import { openUrl } from '../base/platform.ts';

export const EXIT = { done: 0, failed: 1, badInput: 2, interrupted: 130 } as const;

/** Names, logs and compilers' messages come from bots, and must not be able to steer the terminal. */
function harmless(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, (control) => (control === '\r' ? '' : '\ufffd'));
}

/** The command's answer, on standard output. */
export function say(text: string): void {
  process.stdout.write(`${harmless(text)}\n`);
}

/** Everything else, on standard error. */
export function warn(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

const told = new Set<string>();

/** For trouble that would come up in every game of a long run. */
export function warnOnce(subject: string, text: string): void {
  if (!told.has(subject)) warn(text);
  told.add(subject);
}

export function sayJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** A word as it must be typed in a shell. */
export function shellWord(word: string): string {
  return /^[\w./=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export function indent(text: string): string {
  return text.trimEnd().replace(/^/gm, '    ');
}

/** Lines up columns: numbers to the right, words to the left. */
export function table(rows: readonly (readonly (string | number)[])[]): string {
  const columns = rows[0].map((_, column) => ({
    width: Math.max(...rows.map((row) => String(row[column]).length)),
    numeric: rows.slice(1).some((row) => /^[-+]?\d[\d.,]*( ?(%|ms|s|MB))?$/.test(String(row[column]))),
  }));
  const pad = (cell: string | number, column: number): string =>
    columns[column].numeric ? String(cell).padStart(columns[column].width) : String(cell).padEnd(columns[column].width);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

/** Aborts at the first Ctrl-C or SIGTERM, so that the command can finish tidily. A second one ends it at once. */
export function interruption(): AbortSignal {
  const aborter = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => (aborter.signal.aborted ? process.exit(EXIT.interrupted) : aborter.abort()));
  }
  return aborter.signal;
}

/** Settles when a server is told to stop, with the time that its running games may take: none after Ctrl-C or a hang-up. */
export async function patienceWhenStopped(drainSeconds: number): Promise<number> {
  let patienceMs = 0;
  process.once('SIGTERM', () => {
    patienceMs = 1000 * drainSeconds;
  });
  await Promise.race([once(interruption(), 'abort'), once(process, 'SIGHUP')]);
  return patienceMs;
}

export function exitWhenFlushed(): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

/** Only for someone at a terminal. The link has been printed, so it does not matter if this fails. */
export function openInBrowser(url: string): void {
  if (process.stdout.isTTY && process.env.BROWSER !== 'none') openUrl(url);
}
