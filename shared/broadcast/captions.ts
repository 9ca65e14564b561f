import { plural } from '../base/text.ts';
import type { Decider } from '../formats/format.ts';
import type { GameSlide, ShownSeries } from './overlay.ts';

/** Each follows "wins". */
export const DECIDED_BY: Readonly<Record<Decider, string>> = {
  games: 'in the tie-break',
  score: 'on total score',
  seed: 'as the better seed',
};

/** "game 2", or "tie-break game 1". */
export function gameName({ number, series: { tieBreak } }: GameSlide): string {
  return tieBreak && number > tieBreak.after ? `tie-break game ${number - tieBreak.after}` : `game ${number}`;
}

/** "Game 2 · Best of 3", or "Tie-break game 1 of 2". */
export function gameCaption({ number, series: { length, tieBreak } }: GameSlide): string {
  if (tieBreak && number > tieBreak.after) return `Tie-break game ${number - tieBreak.after} of ${tieBreak.games}`;
  return length === 'One game' ? length : `Game ${number} · ${length}`;
}

/** What will settle a series if it is level, for the audience to read before game `number` ends. Its pairing is game 0. */
export function tieBreakNotice({ tieBreak, gamesWon }: ShownSeries, number: number): string | undefined {
  if (!tieBreak || tieBreak.decidedBy) return undefined;
  const { after, games, scoreDecides, favourite } = tieBreak;
  const last = scoreDecides
    ? `the total score decides, then the better seed (${favourite})`
    : `the better seed (${favourite}) goes through`;
  if (number > after) return `If it is still level after ${plural(games, 'tie-break game')}, ${last}.`;
  const mayEndLevel = number === 0 || (number === after && Math.abs(gamesWon[0] - gamesWon[1]) <= 1);
  if (!mayEndLevel) return undefined;
  return `If it ends level, ${games > 0 ? `it has up to ${plural(games, 'tie-break game')}. After that ` : ''}${last}.`;
}
