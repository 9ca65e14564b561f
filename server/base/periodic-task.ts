import { log } from './log.ts';

/** Does a piece of work over and over, one run at a time. A failure is logged, and the next run tries again. */
export class PeriodicTask {
  private readonly ended: Promise<void>;
  private stopping = false;
  private wanted = false;
  private wake = (): void => {};

  /** `work` may give the pause that should follow it, in place of `everyMs`. */
  constructor(
    private readonly name: string,
    private readonly everyMs: number,
    private readonly work: () => Promise<number | undefined> | Promise<void>,
  ) {
    this.ended = Promise.resolve().then(() => this.repeat());
  }

  /** Runs again as soon as the current run is over. */
  nudge(): void {
    this.wanted = true;
    this.wake();
  }

  stop(): Promise<void> {
    this.stopping = true;
    this.wake();
    return this.ended;
  }

  private async repeat(): Promise<void> {
    while (!this.stopping) {
      this.wanted = false;
      const pause = await this.work().catch((err: unknown) => {
        log.error({ err }, `${this.name} failed, and will try again`);
        return Math.max(this.everyMs, 1000);
      });
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, this.wanted || this.stopping ? 0 : (pause ?? this.everyMs));
        this.wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
  }
}
