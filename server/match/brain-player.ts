import { InputError } from '../../shared/base/errors.ts';
import { alternatives, quote } from '../../shared/base/text.ts';
import type { Brain, Game, Sight } from '../../shared/game/contract.ts';
import type { Listener, Player } from '../bots/player.ts';

export function checkBuiltin(game: Game, name: string): string {
  const names = Object.keys(game.bots);
  if (names.includes(name)) return name;
  throw new InputError(`${game.title} has no built-in bot ${quote(name)}: try ${alternatives(names)}`);
}

/** A function in this process as a player. It thinks on the caller's thread, with no clock. */
export class BrainPlayer implements Player {
  readonly blocks = true;
  private listener: Listener | undefined;

  constructor(
    readonly name: string,
    private readonly brain: Brain,
  ) {}

  start(listener: Listener): void {
    this.listener = listener;
  }

  send(sight: Sight): void {
    this.listener?.reply(this.brain.move(sight));
  }

  stop(): undefined {}
}
