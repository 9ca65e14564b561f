/** The files of a kit, by their paths. */
export type KitTexts = Record<string, string>;

/** `enemyScore` and `TEAM_SIZE` as `enemy_score` and `team_size`. */
export function snakeCase(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase();
}

export function camelCase(name: string): string {
  return snakeCase(name).replace(/_(.)/g, (_, first: string) => first.toUpperCase());
}

export function pascalCase(name: string): string {
  return camelCase(name).replace(/^./, (first) => first.toUpperCase());
}

export function indented(text: string, indent: string): string {
  return text.replace(/^(?=.)/gm, indent);
}

/** Each line of the text after `mark`, and a line end. Nothing if there is no text. */
export function comment(text: string | undefined, mark = '//'): string {
  return text === undefined ? '' : `${text.replace(/^/gm, `${mark} `)}\n`;
}

/** The same as the JVM's languages and JavaScript document things. */
export function docComment(text: string | undefined): string {
  if (text === undefined) return '';
  return text.includes('\n') ? `/**\n${comment(text, ' *')} */\n` : `/** ${text} */\n`;
}

export function lines<Item>(items: readonly Item[], write: (item: Item) => string, indent = ''): string {
  return indented(items.map(write).join('\n'), indent);
}

export function blocks<Item>(items: readonly Item[], write: (item: Item) => string, indent = ''): string {
  return indented(items.map(write).join('\n\n'), indent);
}

/** What the functions that every kit has are for. */
export const ABOUT = {
  main: (summary: string): string =>
    `A bot to build on. ${summary}\nStandard output carries its replies, so print anything else to standard error.`,
  next: 'The next state, if the game is not over.',
  endTurn: 'Sends the reply that the commands since the last state have made.',
  peek: 'The next character that is not a space. The end of the input counts as the -1 that ends a game.',
  skip: 'Takes this letter if it is next.',
  suffix: 'The digits that come next, or 0 if there are none.',
} as const;
