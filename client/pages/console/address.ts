/** The id that a contest with this title gets, unless its organiser gives one. */
export function addressOf(title: string): string {
  const words = title
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g);
  return words?.join('-').slice(0, 40) ?? `contest-${Date.now().toString(36)}`;
}
