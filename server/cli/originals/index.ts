export interface Original {
  readonly about: string;
  load(): Promise<{ default(words: string[]): Promise<void> }>;
}

/** Commands that take the arguments of a contest's own runner, and so read them for themselves. */
export const ORIGINALS: Readonly<Record<string, Original>> = {
  paintball: { about: 'play Paintball Panic', load: () => import('./paintball.ts') },
  pacghost: { about: 'play the Pac-Ghost Challenge', load: () => import('./pacghost.ts') },
  codeside: { about: 'play CodeSide 2019', load: () => import('./codeside/command.ts') },
};
