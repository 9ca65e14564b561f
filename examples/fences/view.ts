import type { View } from 'ringside-arena';
import type { Cell, Move, Sight } from './game.ts';
import rock from './rock.svg';

const [INK, CREAM] = ['#1c2133', '#fff6e0'];
const HEADINGS = { north: 0, east: 90, south: 180, west: 270 };
const distance = (a: Cell, b: Cell) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
const darker = (colour: string, share: number) => `color-mix(in srgb, ${colour}, ${INK} ${share}%)`;

const heath = (x: number, y: number) => [
  { rect: 1, fill: (x + y) % 2 ? '#cdd3a0' : '#c6cd98' },
  (5 * x * x + 3 * y * y + x * y) % 7 === 1 && { path: 'M-.1 .1-.17-.07M0 .1V-.15M.1 .1.17-.07', stroke: '#93a56c' },
];
const house = (colour: string) => [
  { rect: [0.8, 0.6], y: 0.15, fill: CREAM, stroke: INK, shadow: 0.1 },
  { path: 'M-.58-.05 0-.58.58-.05Z', fill: [darker(colour, 10), darker(colour, 45)], stroke: INK },
  { rect: [0.22, 0.32], y: 0.28, fill: '#6b4a2f' },
];
const runner = (colour: string) => [
  { circle: 0.46, fill: [CREAM, colour, darker(colour, 25)], stroke: INK, strokeWidth: 0.08, shadow: 0.12 },
  [-0.15, 0.15].map((x) => [
    { circle: [0.12, 0.15], x, fill: '#fff' },
    { circle: 0.07, x, y: 0.03, fill: INK },
  ]),
];
const ARROW = [
  { path: 'M0 0-3-3H3Z', fill: 'transparent' },
  { path: 'M-.24-.8 0-1.12.24-.8Z', fill: '#fff', stroke: INK },
];

export default (({ land, homes, runners, fences, events, lamp, turnsLeft }, { viewer, sides, moves }) => {
  const fields = sides.map(({ colour }, seat) => (x: number, y: number) => [
    { rect: 1, fill: colour },
    { path: 'M-.3-.25H.3M-.3.15H.3', stroke: darker(colour, 12), strokeWidth: 0.1 },
    land[y + 1]?.[x] !== `${seat}` && { rect: [1, 0.18], y: 0.41, fill: darker(colour, 35) },
    land[y - 1]?.[x] !== `${seat}` && { rect: [1, 0.08], y: -0.46, fill: '#fff6' },
  ]);
  const post = ({ seat, x, y }: Sight['fences'][number]) => {
    const near = [...fences, ...runners].filter((other) => other.seat === seat && distance(other, { x, y }) === 1);
    const path = near.map((other) => `M0 0L${(other.x - x) / 2} ${(other.y - y) / 2}`).join('');
    const stroke = darker(sides[seat].colour, 35);
    const group = [
      { path, stroke, strokeWidth: 0.18 },
      { circle: 0.2, fill: sides[seat].colour, stroke, shadow: 0.06 },
    ];
    return { id: `post ${seat} ${x} ${y}`, x, y, group };
  };
  const news = ({ seat, kind, cells }: Sight['events'][number]) => {
    const { x, y } = runners.find((seen) => seen.seat === seat) ?? homes[seat];
    const text = kind === 'cut' ? 'Cut!' : `+${cells}`;
    return { id: `news ${seat} ${turnsLeft}`, text, x, y: y - 1, size: 0.8, stroke: INK, exit: { y: y - 2 } };
  };
  const isLit = (x: number, y: number) =>
    lamp && (distance(lamp, { x, y }) <= lamp.range || land[y][x] === `${viewer}`);
  return {
    width: land[0].length,
    height: land.length,
    margin: 0.35,
    background: ['#7a5a3a', '#4b3522'],
    shapes: [
      { grid: land, tiles: { ...Object.fromEntries(fields.entries()), '.': heath, '#': heath } },
      { grid: land, tiles: { '#': { sprite: rock, shadow: 0.08 } } },
      homes.map((home, seat) => ({ ...home, group: house(sides[seat].colour) })),
      viewer !== 'all' && { fog: (x, y) => !isLit(x, y), colour: '#1d2547', opacity: 0.55 },
      fences.map(post),
      runners.map(({ seat, x, y }) => ({ id: seat, x, y, group: runner(sides[seat].colour) })),
      lamp && moves.map((move) => ({ id: move, move, x: lamp.x, y: lamp.y, rotation: HEADINGS[move], group: ARROW })),
      events.map(news),
    ],
    keys: { ArrowUp: 'north', ArrowDown: 'south', ArrowLeft: 'west', ArrowRight: 'east' },
    hint: `Run out, and back to your land to claim what you enclose. Turns left: ${turnsLeft}.`,
  };
}) satisfies View<Sight, Move>;
