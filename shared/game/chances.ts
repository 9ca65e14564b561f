import type { Game, Sight } from './contract.ts';
import type { Pair } from './seats.ts';

/** Each seat's expected share of the win. They add up to 1. */
export type Chances = readonly number[];

/** A logistic regression for a game of two seats. `npm run bench -- chances` fits the weights. */
export interface ChanceModel<S extends Sight = Sight> {
  /** Seat 0's share once the sight shows that the game is over: 1, 0, or a half for a draw. */
  settled(sight: S): number | undefined;
  /** How far seat 0 is ahead, by several measures. Each changes its sign when the seats are exchanged. */
  leads(sight: S): Record<string, number>;
  readonly weights: Readonly<Record<string, number>>;
}

/** Any bot can still crash, so nothing is certain before the end. */
const LEAST_CHANCE = 0.005;
/** A lead as large as the average score multiplies the odds by e to this power, halfway through a game. */
const SCORE_WEIGHT = 2;

/** Takes the all-seeing sight. A game that has no `chances` of its own is judged by its scores. */
export function chancesOf(game: Game, sight: Sight): Chances {
  return game.chances?.(sight) ?? chancesFromScores(sight.scores, progressOf(sight.turn, game.lastTurn?.(sight)));
}

export function modelledChances<S extends Sight>(model: ChanceModel<S>, sight: S): Pair<number> {
  const share = model.settled(sight) ?? estimate(model.weights, model.leads(sight));
  return [share, 1 - share];
}

export function estimate(weights: ChanceModel['weights'], leads: Readonly<Record<string, number>>): number {
  let logOdds = 0;
  for (const name in weights) logOdds += weights[name] * leads[name];
  const [ahead, behind] = sharesOf([logOdds, 0]);
  return Math.min(1 - LEAST_CHANCE, Math.max(LEAST_CHANCE, ahead / (ahead + behind)));
}

/** A lead counts by its size beside the scores themselves, and for more as `progress` goes from 0 to 1. */
export function chancesFromScores(scores: readonly number[], progress = 0.5): number[] {
  const scale = 1 + scores.reduce((sum, score) => sum + Math.abs(score) / scores.length, 0);
  const weight = SCORE_WEIGHT * Math.sqrt((progress + 0.01) / (1.01 - progress));
  return sharesOf(scores.map((score) => weight * (score / scale)));
}

/** Those with the highest score share the win. */
export function finalShares(scores: readonly number[]): number[] {
  const best = Math.max(...scores);
  const winners = scores.filter((score) => score === best).length;
  return scores.map((score) => (score === best ? 1 / winners : 0));
}

/** From 0 to 1, where the game's length is known. */
export function progressOf(turn: number, lastTurn: number | undefined): number | undefined {
  return lastTurn ? Math.min(1, turn / lastTurn) : undefined;
}

/** Squeezes any number to between -1 and 1, so that one huge lead does not drown the others. */
export function squeezed(lead: number): number {
  return lead / Math.sqrt(1 + lead * lead);
}

/** The softmax function. */
function sharesOf(logOdds: readonly number[]): number[] {
  const best = Math.max(...logOdds);
  const odds = logOdds.map((value) => decay(best - value));
  const total = odds.reduce((sum, value) => sum + value);
  return odds.map((value) => value / total);
}

/** Close to `Math.exp(-x)`, which differs between JavaScript engines. */
function decay(x: number): number {
  let value = 1 / (1 + x / 4096);
  for (let squarings = 0; squarings < 12; squarings++) value *= value;
  return value;
}
