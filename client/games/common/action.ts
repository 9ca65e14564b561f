/** A button and its key. */
export interface Action {
  readonly label: string;
  /** As `KeyboardEvent.key` names it, in lower case. */
  readonly key: string;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  act(): void;
}

/** Carries out the action that has a key, unless the key is only being held. Gives whether any has it. */
export function actOnKey(actions: readonly Action[], { key, repeat }: KeyboardEvent): boolean {
  const action = actions.find((candidate) => candidate.key === key.toLowerCase());
  if (action && !action.disabled && !repeat) action.act();
  return action !== undefined;
}
