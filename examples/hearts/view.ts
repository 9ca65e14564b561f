import type { View } from 'ringside-arena';
import type { Card, Sight } from './game.ts';

const SUITS: Record<string, string> = { C: '♣', D: '♦', S: '♠', H: '♥' };
const faceOf = (card: Card) => ({ card: card[0].replace('T', '10'), suit: SUITS[card[1]] });

const TABLE = [
  { rect: [10.4, 9], radius: 2.2, fill: ['#7a5030', '#452a18'] },
  { rect: [9.9, 8.5], radius: 1.95, fill: { radial: ['#24875a', '#1a6c48', '#0f4630'] }, stroke: '#2a190e' },
  { circle: 1.75, y: -0.25, stroke: '#ffffff1c', strokeWidth: 0.04 },
  { text: '♥', y: -0.25, size: 1.8, fill: '#00000018' },
];

/** Where a hand, its name and the card that it plays lie, at each side of the table. */
const PLACES = {
  bottom: { hand: { x: 0, y: 3.25, rotation: 0 }, name: { x: 0, y: 1.8 }, played: { x: 0, y: 0.5, rotation: 2 } },
  left: {
    hand: { x: -3.9, y: -0.5, rotation: 90 },
    name: { x: -3.6, y: 1.6 },
    played: { x: -1.1, y: -0.25, rotation: -6 },
  },
  top: { hand: { x: 0, y: -3.45, rotation: 180 }, name: { x: 0, y: -2.35 }, played: { x: 0, y: -1, rotation: -3 } },
  right: {
    hand: { x: 3.9, y: -0.5, rotation: -90 },
    name: { x: 3.6, y: 1.6 },
    played: { x: 1.1, y: -0.25, rotation: 5 },
  },
};
const { bottom, left, top, right } = PLACES;
const SEATINGS = [[], [], [bottom, top], [bottom, left, right], [bottom, left, top, right]];

export default (({ hands, trick, lastTrick, gone, penalties, next, dealsLeft }, { viewer, sides, moves }) => {
  const nearest = typeof viewer === 'number' ? viewer : 0;
  const placeOf = (seat: number) => SEATINGS[hands.length][(seat - nearest + hands.length) % hands.length];
  // A full trick stays on the table until the next is led, which may be in the next deal.
  const finished = trick.length === 0 ? lastTrick : null;
  const deal = finished && gone.length === 0 ? dealsLeft + 1 : dealsLeft;

  const fan = (hand: (Card | null)[], seat: number) => {
    const isNear = seat === nearest;
    const cards = hand.map((card, at) => {
      const offset = at - (hand.length - 1) / 2;
      const isLegal = card !== null && moves.includes(card);
      return {
        ...(card === null ? { card, fill: ['#b8323f', '#7c1c2a'] } : { ...faceOf(card), move: card }),
        id: `${dealsLeft} ${card ?? `${seat} ${at}`}`,
        x: offset * (isNear ? 0.74 : 0.37),
        y: offset * offset * (isNear ? 0.02 : 0.012) - (isLegal ? 0.25 : 0),
        rotation: offset * 3,
        scale: isNear ? 1.25 : 0.85,
        shadow: 0.05,
        stroke: isLegal ? '#ffc93c' : undefined,
      };
    });
    return { ...placeOf(seat).hand, group: cards };
  };

  const plate = ({ name, colour }: (typeof sides)[number], seat: number) => {
    const isNext = seat === next && dealsLeft > 0;
    const ink = isNext ? '#141824' : colour;
    return {
      ...placeOf(seat).name,
      group: [
        { rect: [2, 0.5], radius: 0.25, fill: isNext ? colour : '#0b1f17', glow: isNext ? colour : undefined },
        { text: seat === viewer ? 'You' : name, x: -0.8, align: 'left' as const, size: 0.28, fill: ink },
        { text: `♥ ${penalties[seat]}`, x: 0.82, align: 'right' as const, size: 0.28, fill: isNext ? ink : '#fff' },
      ],
    };
  };

  const played = (finished?.plays ?? trick).map(({ seat, card }) => ({
    ...faceOf(card),
    ...placeOf(seat).played,
    id: `${deal} ${card}`,
    shadow: 0.06,
    glow: seat === finished?.taker ? '#ffc93c' : undefined,
    enter: { ...placeOf(seat).hand, opacity: 1 },
    exit: { ...placeOf(finished?.taker ?? seat).name, scale: 0.3 },
  }));

  return {
    width: 10.4,
    height: 9,
    origin: 'centre',
    shapes: [TABLE, sides.map(plate), hands.map(fan), played],
    hint: `Take as few hearts as you can, and avoid the queen of spades. Deals left: ${dealsLeft}.`,
    label: (card) => Object.values(faceOf(card)).join(' '),
  };
}) satisfies View<Sight, Card>;
