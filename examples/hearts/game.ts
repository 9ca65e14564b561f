import type { Random, Rules } from 'ringside-arena';

const NAMES = ['Red', 'Blue', 'Green', 'Yellow'];
const RANKS = '789TJQKA';
const DECK = [...'CDSH'].flatMap((suit) => [...RANKS].map((rank) => rank + suit));
const HAND_SIZE = 8;
const DEALS = 3;

/** A rank and then a suit: `QS` is the queen of spades, and `TH` the ten of hearts. */
export type Card = string;
export type Play = { seat: number; card: Card };

/** What everyone at the table knows. */
type Table = {
  dealsLeft: number;
  next: number;
  trick: Play[];
  lastTrick: { plays: Play[]; taker: number } | null;
  /** The cards of this deal's finished tricks. */
  gone: Card[];
  penalties: number[];
};
type State = Table & { hands: Card[][] };
/** A card that the viewer may not see is null. */
export type Sight = Table & { hands: (Card | null)[][] };

const suitOf = (card: Card) => card[1];
const rankOf = (card: Card) => RANKS.indexOf(card[0]);
const penaltyOf = (card: Card) => (card === 'QS' ? 5 : suitOf(card) === 'H' ? 1 : 0);

function deal(seats: number, random: Random): Card[][] {
  const deck = random.shuffled(DECK);
  const inOrder = (a: Card, b: Card) => DECK.indexOf(a) - DECK.indexOf(b);
  return Array.from({ length: seats }, () => deck.splice(0, HAND_SIZE).sort(inOrder));
}

function takeTrick(state: State): void {
  const plays = state.trick;
  const following = plays.filter(({ card }) => suitOf(card) === suitOf(plays[0].card));
  const taker = following.reduce((best, play) => (rankOf(play.card) > rankOf(best.card) ? play : best)).seat;
  for (const { card } of plays) {
    state.penalties[taker] += penaltyOf(card);
    state.gone.push(card);
  }
  state.lastTrick = { plays, taker };
  state.trick = [];
  state.next = taker;
}

function playable(hand: (Card | null)[], trick: Play[]): Card[] {
  const cards = hand.filter((card) => card !== null);
  const following = cards.filter((card) => trick.length > 0 && suitOf(card) === suitOf(trick[0].card));
  return following.length > 0 ? following : cards;
}

export default {
  id: 'hearts',
  title: 'Hearts',
  tagline: 'Follow suit, and let the others take the hearts and the queen of spades.',
  seats: { min: 2, max: 4 },
  tickMs: 700,
  publicScores: true,
  publicTurns: true,

  start: ({ seats, random }) => ({
    dealsLeft: DEALS,
    next: random.below(seats),
    trick: [],
    lastTrick: null,
    gone: [],
    penalties: Array(seats).fill(0),
    hands: deal(seats, random),
  }),

  toMove: (state) => (state.dealsLeft > 0 ? [state.next] : []),

  step(state, moves, random) {
    const { next: seat, hands, trick } = state;
    const card = moves[seat] ?? playable(hands[seat], trick)[0];
    hands[seat] = hands[seat].filter((held) => held !== card);
    trick.push({ seat, card });
    state.next = (seat + 1) % hands.length;
    if (trick.length === hands.length) takeTrick(state);
    if (hands.some((hand) => hand.length > 0)) return;

    state.dealsLeft--;
    state.gone = [];
    if (state.dealsLeft > 0) state.hands = deal(hands.length, random);
  },

  sight: (state, viewer) => ({
    dealsLeft: state.dealsLeft,
    next: state.next,
    trick: state.trick,
    lastTrick: state.lastTrick,
    gone: state.gone,
    penalties: state.penalties,
    hands: state.hands.map((hand, seat) => (viewer === seat || viewer === 'all' ? hand : hand.map(() => null))),
  }),

  scores: (state) => state.penalties.map((penalty) => 0 - penalty),

  legalMoves: (sight, seat) => playable(sight.hands[seat], sight.trick),

  narrate({ trick, lastTrick }) {
    if (trick.length > 0 || lastTrick === null) return [];
    const { plays, taker } = lastTrick;
    const penalty = plays.reduce((sum, { card }) => sum + penaltyOf(card), 0);
    const text = `${NAMES[taker]} takes the trick${penalty > 0 ? `, and loses ${penalty}` : ''}.`;
    return [{ seat: taker, kind: penalty > 0 ? 'highlight' : 'detail', text }];
  },

  /** Deals the cards that this seat has not seen to the other hands. */
  guess(sight, seat, random) {
    const seen = [...sight.hands[seat], ...sight.gone, ...sight.trick.map(({ card }) => card)];
    const unseen = random.shuffled(DECK.filter((card) => !seen.includes(card)));
    let dealt = 0;
    return { ...sight, hands: sight.hands.map((hand) => hand.map((card) => card ?? unseen[dealt++])) };
  },
} satisfies Rules<State, Sight, Card>;
