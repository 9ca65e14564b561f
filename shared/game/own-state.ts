import { messageOf } from '../base/errors.ts';
import { plural, shorten } from '../base/text.ts';
import type { Outcome, Setup } from './contract.ts';
import { copyJson, sameJson } from './json.ts';
import { Random } from './random.ts';
import { type OwnSight, type OwnState, type Rules, RulesError } from './rules.ts';
import { seatNumbers, type Viewer } from './seats.ts';

/** A game that is still going after this many turns is taken never to end. */
export const MAX_TURNS = 1_000_000;

const NONE: readonly never[] = Object.freeze([]);

export function startState(rules: Rules, { seats = rules.seats.min, seed, options, map }: Setup): OwnState {
  const random = new Random(seed);
  const state = rules.start({ seats, random, options, map: copied(rules, 'readMap', map) });
  if (typeof state !== 'object' || state === null) throw wrongResult(rules, 'start', state, 'an object or an array');
  copied(rules, 'start', state);
  const alerts = new Array<number>(seats).fill(0);
  return { state, random, seats, alerts, turn: 0, toMove: seatsToMove(rules, state, seats), refused: NONE };
}

export function playTurn(rules: Rules, own: OwnState, sent: readonly unknown[]): void {
  if (own.turn >= MAX_TURNS) throw new RulesError(`${rules.title} has not ended after ${plural(MAX_TURNS, 'turn')}`);
  const moves: unknown[] = [];
  for (let seat = 0; seat < own.seats; seat++) moves.push(null);
  own.refused = NONE;
  for (const seat of own.toMove) moves[seat] = admit(rules, own, seat, copyJson(sent[seat]));
  rules.step(own.state, moves, own.random);
  own.turn++;
  own.toMove = seatsToMove(rules, own.state, own.seats);
}

/** A legal move is played as `legalMoves` spells it, so that the order of a bot's keys never reaches the state. */
function admit(rules: Rules, own: OwnState, seat: number, move: unknown): unknown {
  if (move === null || !rules.legalMoves) return move;
  const legal = rules.legalMoves(copied(rules, 'sight', rules.sight(own.state, seat)), seat);
  if (!Array.isArray(legal)) throw wrongResult(rules, 'legalMoves', legal, 'a list of moves');
  // The second search is for a listed move that JSON spells otherwise, such as one with an undefined member.
  const listed =
    legal.find((one) => sameJson(one, move)) ?? copied(rules, 'legalMoves', legal).find((one) => sameJson(one, move));
  if (listed !== undefined) return copyJson(listed);
  own.alerts[seat]++;
  own.refused = [...own.refused, { seat, move: shorten(JSON.stringify(move), 60) }];
  return null;
}

function seatsToMove(rules: Rules, state: unknown, count: number): readonly number[] {
  const seats = rules.toMove(state);
  if (!Array.isArray(seats) || !seats.every((seat) => Number.isInteger(seat) && seat >= 0 && seat < count))
    throw wrongResult(rules, 'toMove', seats, `a list of seats from 0 to ${count - 1}`);
  return seats.length === 1 ? [seats[0]] : seatNumbers(count).filter((seat) => seats.includes(seat));
}

export function sightOf(rules: Rules, own: OwnState, viewer: Viewer): OwnSight {
  const over = own.toMove.length === 0;
  const isTold = (seat: number): boolean => viewer === 'all' || viewer === seat;
  return {
    seat: typeof viewer === 'number' ? viewer : null,
    turn: own.turn,
    sight: copied(rules, 'sight', rules.sight(own.state, viewer)),
    seats: own.seats,
    toMove: rules.hidesNothing || rules.publicTurns ? own.toMove : own.toMove.filter(isTold),
    over,
    scores: over || viewer === 'all' || rules.publicScores ? scoresOf(rules, own) : NONE,
    refused: own.refused.length === 0 ? NONE : own.refused.filter(({ seat }) => isTold(seat)),
  };
}

function scoresOf(rules: Rules, { state, seats }: OwnState): number[] {
  const scores = rules.scores(state);
  if (Array.isArray(scores) && scores.length === seats && [...scores].every(Number.isFinite)) return copyJson(scores);
  throw wrongResult(rules, 'scores', scores, `a list of ${plural(seats, 'finite number')}`);
}

export function outcomeOf(rules: Rules, own: OwnState): Outcome {
  const scores = scoresOf(rules, own);
  const best = Math.max(...scores);
  const winner = scores.indexOf(best) === scores.lastIndexOf(best) ? scores.indexOf(best) : null;
  const lead = own.seats === 1 ? `a score of ${best}` : `${own.seats === 2 ? 'higher' : 'highest'} score`;
  return { winner, reason: winner === null ? 'equal scores' : lead, scores, alerts: [...own.alerts] };
}

export function cloneState(rules: Rules, own: OwnState): OwnState {
  return { ...own, state: copied(rules, 'step', own.state), random: own.random.clone(), alerts: [...own.alerts] };
}

export function digestOf(rules: Rules, { turn, random, alerts, state }: OwnState): string {
  return JSON.stringify([turn, Object.values(random), alerts, copied(rules, 'step', state)]);
}

function copied<T>(rules: Rules, maker: keyof Rules, value: T): T {
  try {
    return copyJson(value);
  } catch (error) {
    throw new RulesError(`${maker} of ${rules.title} made something that is not plain data: ${messageOf(error)}`);
  }
}

export function wrongResult(rules: Rules, member: keyof Rules, value: unknown, wanted: string): RulesError {
  const given = Array.isArray(value) ? `[${value.map(String).join(', ')}]` : String(value);
  return new RulesError(`${member} of ${rules.title} must return ${wanted}, not ${shorten(given, 60)}`);
}
