import { levelOf } from './levels.ts';

/** "builtin:strong" reads as "Strong bot", and "builtin:level3" as "Level 3 bot". Any other name is its owner's, and stays as it is. */
export function botLabel(name: string): string {
  if (name === 'human') return 'Human';
  if (levelOf(name)) return `Level ${levelOf(name)} bot`;
  const builtin = /^builtin:(\w)(\w*)$/.exec(name);
  return builtin ? `${builtin[1].toUpperCase()}${builtin[2]} bot` : name.replace(/^local:/, '');
}
