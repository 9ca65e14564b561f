export type Command = 'left' | 'right' | 'jump' | 'drop' | 'fire' | 'reload' | 'swap' | 'plant';

/** What a person is pressing, on any number of keys, buttons and fingers at once. */
export class InputState {
  private readonly held = new Map<string, readonly Command[]>();
  private readonly fresh = new Set<Command>();

  constructor(private readonly onChange: () => void) {}

  /** Says all that one key or finger now asks for: nothing, once it is lifted. */
  set(source: string, commands: readonly Command[]): void {
    for (const command of commands) if (!this.held.get(source)?.includes(command)) this.fresh.add(command);
    this.held.set(source, commands);
    this.onChange();
  }

  releaseAll(): void {
    this.held.clear();
    this.onChange();
  }

  /** `pressed` is what was pressed since the last reading. It counts as `active` even if it has been let go. */
  read(): { active: ReadonlySet<Command>; pressed: ReadonlySet<Command> } {
    const pressed = new Set(this.fresh);
    this.fresh.clear();
    return { active: new Set([...pressed, ...[...this.held.values()].flat()]), pressed };
  }
}
