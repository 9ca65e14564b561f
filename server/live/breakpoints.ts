import { InputError } from '../../shared/base/errors.ts';
import type { Debugger, Game } from '../../shared/game/contract.ts';

/** Pauses a practice match where its bots ask, and passes on its owner's settings. */
export class Breakpoints {
  private state: unknown;
  private release: (() => void) | undefined;

  constructor(
    private readonly game: Game,
    private readonly rules: Debugger,
    private readonly onChange: () => void,
  ) {}

  get paused(): boolean {
    return this.release !== undefined;
  }

  hold(state: unknown): Promise<void> | undefined {
    this.state = state;
    if (!this.rules.pausesAt(this.game.sight(state, 'all'))) return undefined;
    return new Promise((resolve) => {
      this.release = resolve;
      this.onChange();
    });
  }

  resume(): void {
    this.release?.();
    this.release = undefined;
    this.onChange();
  }

  set(text: string): void {
    if (this.state === undefined) throw new InputError('the match has not started');
    this.rules.set(this.state, text);
  }
}
