/**
 * Gives a function that puts teams' names in place of a game's own for its sides. "Red 3" becomes "Ann's player" where
 * `piece` is "player", and "Yellow Pac 1" becomes "Ann's Pac".
 */
export function renamer(teams: ReadonlyMap<string, string>, piece?: string): (text: string) => string {
  const sides = [...teams.keys()].map((side) => side.replace(/[^\p{L}\p{N} ]/gu, (sign) => `\\u{${hex(sign)}}`));
  const pattern = new RegExp(`(?<!\\p{L})(${sides.join('|')})(?!\\p{L})(?:( \\p{Lu}\\p{L}*)? (\\d+))?`, 'gu');
  return (text) =>
    text.replace(pattern, (_, side: string, role?: string, number?: string) => {
      const team = teams.get(side) ?? side;
      if (number === undefined) return team;
      if (role !== undefined) return `${team}'s${role}`;
      return piece === undefined ? `${team} ${number}` : `${team}'s ${piece}`;
    });
}

function hex(sign: string): string {
  return (sign.codePointAt(0) ?? 0).toString(16);
}
