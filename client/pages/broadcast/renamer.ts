/**
 * Gives a function that puts teams' names in place of a game's own for its sides. "Red 3" becomes "Ann's player" where
 * `piece` is "player", and "Yellow Pac 1" becomes "Ann's Pac".
 */
export function renamer(teams: ReadonlyMap<string, string>, piece?: string): (text: string) => string {
  const sides = [...teams.keys()].map((side) => side.replace(/[^\p{L}\p{N} ]/gu, (sign) => `\\u{${hex(sign)}}`));
  const pattern = new RegExp(`(?<!\\p{L})(${sides.join('|')})(?!\\p{L})(?:( \\p{Lu}\\p{L}*)? (\\d+))?('s)?`, 'gu');
  return (text) =>
    text.replace(pattern, (_, side: string, role?: string, number?: string, owns = '') => {
      const team = teams.get(side) ?? side;
      const owner = /s$/i.test(team) ? `${team}'` : `${team}'s`;
      if (number === undefined) return owns ? owner : team;
      if (role !== undefined) return `${owner}${role}${owns}`;
      return piece === undefined ? `${team} ${number}${owns}` : `${owner} ${piece}${owns}`;
    });
}

function hex(sign: string): string {
  return (sign.codePointAt(0) ?? 0).toString(16);
}
