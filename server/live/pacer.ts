import type { Phase } from '../../shared/api/room.ts';
import { InputError } from '../../shared/base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { ticker } from '../base/ticker.ts';

type Hold = 'paused' | 'away';

/** When a room's turns are played: once everyone is ready, after a countdown, a tick apart, and not during a pause. */
export class Pacer {
  /** The seats whose pages have yet to say that they are ready. */
  readonly unready = new Set<number>();
  private readonly tick = ticker(() => this.tickMs);
  private hold: Hold | undefined;
  private heldAt = 0;
  /** One budget for all of a match's waits, so that no room is held for ever. */
  private holdMsLeft: number = LIMITS.pauseMs;
  private owesCountdown: boolean;
  private started = false;
  private stopped = false;
  private timer: NodeJS.Timeout | undefined;
  private release: (() => void) | undefined;
  private current: Phase = 'playing';

  constructor(
    public tickMs: number,
    private readonly countdownMs: number,
    private readonly onChange: () => void,
  ) {
    this.owesCountdown = countdownMs > 0;
  }

  get phase(): Phase {
    return this.current;
  }

  /** Call it as a turn opens. It settles when the turn may be played. */
  async pace(): Promise<void> {
    if (!this.started) {
      this.started = true;
      this.update();
    }
    if (this.current !== 'playing') await this.released();
    await this.tick();
    if (this.phase !== 'playing') await this.released();
  }

  /** Only the start waits for anyone to be ready. */
  awaitReady(seat: number): void {
    if (!this.started && this.countdownMs > 0) this.unready.add(seat);
  }

  ready(seat: number): void {
    if (this.unready.delete(seat)) this.update();
  }

  pause(): void {
    if (this.holdMsLeft <= 0)
      throw new InputError(`a match may be paused for ${LIMITS.pauseMs / 60_000} minutes in all`);
    this.setHold('paused');
  }

  resume(): void {
    this.setHold(undefined);
  }

  /** A player who leaves the page pauses the match until they return. */
  setAway(away: boolean): void {
    if (this.hold !== 'paused' && this.holdMsLeft > 0) this.setHold(away ? 'away' : undefined);
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
    this.current = 'playing';
  }

  private setHold(hold: Hold | undefined): void {
    if (hold === this.hold) return;
    this.hold = hold;
    this.update();
  }

  private released(): Promise<void> {
    return new Promise((resolve) => {
      this.release = resolve;
    });
  }

  private update(): void {
    if (!this.started || this.stopped) return;
    const now = performance.now();
    if (this.current === 'ready' || this.current === 'paused') this.holdMsLeft -= now - this.heldAt;
    this.heldAt = now;
    clearTimeout(this.timer);

    if (this.unready.size > 0 || this.hold) {
      this.current = this.unready.size > 0 ? 'ready' : 'paused';
      this.owesCountdown = this.countdownMs > 0;
      this.timer = setTimeout(() => this.runOut(), Math.max(0, this.holdMsLeft));
    } else if (this.owesCountdown) {
      this.current = 'countdown';
      this.timer = setTimeout(() => this.countedDown(), this.countdownMs);
    } else {
      this.current = 'playing';
      this.release?.();
    }
    this.onChange();
  }

  private runOut(): void {
    this.holdMsLeft = 0;
    this.hold = undefined;
    this.unready.clear();
    this.update();
  }

  private countedDown(): void {
    this.owesCountdown = false;
    this.update();
  }
}
