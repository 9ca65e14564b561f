import { SingleBar } from 'cli-progress';

export interface Progress {
  /** `note` is called only when there is a terminal to show it on. */
  update(done: number, note: () => string): void;
  stop(): void;
}

/** A bar on standard error, when that is a terminal. */
export function showProgress(total: number): Progress {
  if (!process.stderr.isTTY) return { update: () => {}, stop: () => {} };
  const format = '{bar} {value}/{total}  {note}  {eta_formatted} left';
  const bar = new SingleBar({
    format,
    barsize: 24,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    clearOnComplete: true,
    linewrap: true,
    etaBuffer: 200,
  });
  bar.start(total, 0, { note: '' });
  return { update: (done, note) => bar.update(done, { note: note() }), stop: () => bar.stop() };
}
