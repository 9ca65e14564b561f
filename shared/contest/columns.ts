import { FIGURE } from '../formats/tie-breaks.ts';

/** How a column of the standings is shown. */
export interface ColumnStyle {
  readonly title: string;
  readonly about: string;
  /** Turns a merit, where larger is better, into what a reader expects. A time is in milliseconds since 1970. */
  cell(merit: number): number | string;
  readonly isTime?: boolean;
  readonly decimals?: number;
}

const rounded = (merit: number): number => Math.round(100 * merit) / 100;
const negated = (merit: number): number => -merit;
const yesOrNo = (merit: number): string => (merit > 0 ? 'yes' : 'no');

const STYLES: Readonly<Record<string, ColumnStyle>> = {
  points: { title: 'Points', about: 'Points for each opponent beaten, or drawn with', cell: rounded },
  rating: { title: 'Rating', about: 'Everyone starts at 1200', cell: Math.round },
  reached: { title: 'Reached', about: 'How far through the bracket it came', cell: rounded },
  passed: { title: 'Passed', about: 'Whether its latest bot beat the reference player', cell: yesOrNo },
  'tie-matches': { title: 'Tie matches', about: 'Points in the extra matches for the last places', cell: rounded },
  'game-margin': { title: 'Games ±', about: 'Games won less games lost', cell: rounded },
  score: { title: 'Score', about: 'Average score in a game', cell: rounded, decimals: 2 },
  'score-margin': { title: 'Margin', about: "Average score less the opponent's", cell: rounded, decimals: 2 },
  buchholz: { title: 'Buchholz', about: "The sum of its opponents' points", cell: rounded },
  'bayes-elo': { title: 'Elo', about: "Bayesian Elo over this stage's games", cell: rounded, decimals: 1 },
  unbeaten: { title: 'Unbeaten', about: 'Those who lost no game keep their seeding', cell: yesOrNo },
  earliest: { title: 'Submitted', about: 'The earlier submission ranks higher', cell: negated, isTime: true },
  seed: { title: 'Seed', about: 'Its seeding for this stage', cell: negated },
  lot: { title: 'Lot', about: 'Drawn by lot', cell: negated },
};

export function columnOf(name: string): ColumnStyle {
  const figure = name.slice(FIGURE.length);
  const title = figure.replace(/^\w/, (letter) => letter.toUpperCase());
  return STYLES[name] ?? { title, about: `Average ${figure} in a game`, cell: rounded, decimals: 2 };
}
