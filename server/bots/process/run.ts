import { BotLog } from '../bot-log.ts';
import type { Fault } from '../player.ts';
import type { Program } from '../program.ts';
import { BotProcess } from './bot-process.ts';

/** Runs a program with no input. The fault is absent if it succeeded in time, and before the signal. */
export async function runToEnd(
  program: Program,
  limitMs?: number,
  signal?: AbortSignal,
): Promise<{ fault?: Fault; output: string }> {
  const botLog = new BotLog();
  const keep = (chunk: Buffer): void => botLog.write(chunk);
  let finish: (fault?: Fault) => void = () => {};
  const finished = new Promise<Fault | undefined>((resolve) => {
    finish = resolve;
  });
  const process = new BotProcess(program, {
    output: keep,
    log: keep,
    ended: (fault, status) => finish(status === 0 ? undefined : fault),
  });
  const timer =
    limitMs === undefined
      ? undefined
      : setTimeout(finish, limitMs, { verdict: 'timeout', why: `it took more than ${limitMs / 1000} s` });
  signal?.addEventListener('abort', () => finish({ verdict: 'timeout', why: 'it was stopped' }), { once: true });
  try {
    await process.ready;
    process.closeInput();
    return { fault: await finished, output: botLog.text() };
  } finally {
    clearTimeout(timer);
    await process.stop(0);
  }
}
