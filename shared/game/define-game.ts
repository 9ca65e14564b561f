import { InputError, messageOf } from '../base/errors.ts';
import { cleanText } from '../base/text.ts';
import type { MapFormat, Moment, Side } from './contract.ts';
import { derivedBots } from './derived-bots.ts';
import { jsonAllowance, jsonNotation, jsonWire } from './json-wire.ts';
import type { Layout } from './layout.ts';
import { lastTurnOf, ownChances } from './own-chances.ts';
import { cloneState, digestOf, outcomeOf, playTurn, sightOf, startState } from './own-state.ts';
import { Random } from './random.ts';
import { type GameSource, type OwnGame, type OwnSight, type Rules, RulesError } from './rules.ts';
import { checkRules } from './rules-shape.ts';

const SIDES: readonly Side[] = [
  { name: 'Red', colour: '#ff6b6b' },
  { name: 'Blue', colour: '#4dabf7' },
  { name: 'Green', colour: '#51cf66' },
  { name: 'Yellow', colour: '#ffd43b' },
  { name: 'Purple', colour: '#b197fc' },
  { name: 'Orange', colour: '#ffa94d' },
  { name: 'Teal', colour: '#3bd9db' },
  { name: 'Pink', colour: '#faa2c1' },
];

const LAYOUT: Layout<OwnSight> = {
  seat: 'json',
  turn: 'integer',
  sight: 'patches',
  seats: 'integer',
  toMove: { list: 'integer' },
  over: 'boolean',
  scores: { list: 'float64' },
  refused: { table: { seat: 'integer', move: 'string' } },
};

/** Derives a whole game from its rules. Throws an InputError that names a member that is missing or wrong. */
export function defineGame<State, Seen, Move, Map>(
  rules: Rules<State, Seen, Move, Map>,
  source?: GameSource,
): OwnGame<State, Seen, Move>;
export function defineGame(rules: Rules, source?: GameSource): OwnGame {
  checkRules(rules);
  const { id, title, seats, clock, memoryMb, hidesNothing } = rules;
  const sides = SIDES.slice(0, seats.max).map((usual, seat) => {
    const side = rules.sides?.[seat];
    return { ...usual, ...(typeof side === 'string' ? { name: side } : side) };
  });
  const moveMs = clock?.moveMs ?? 1000;
  const maps = mapFormat(rules, { ...rules.maps, ...source?.maps });
  return {
    id,
    title,
    tagline: rules.tagline ?? `A game for ${seats.min === seats.max ? '' : `${seats.min} to `}${seats.max}.`,
    seats: { min: seats.min, max: seats.max },
    sides,
    rules,
    source,
    version: source?.version,
    rulesVersion: 1,
    options: rules.options ?? {},
    maps,

    start: (setup) => startState(rules, setup),
    toMove: (own) => own.toMove,
    step: (own, moves) => playTurn(rules, own, moves),
    sight: (own, viewer) => sightOf(rules, own, viewer),
    clone: (own) => cloneState(rules, own),
    turn: (own) => own.turn,
    outcome: (own) => outcomeOf(rules, own),
    digest: (own) => digestOf(rules, own),
    narrate: (sight) => narrate(rules, sides, sight),
    chances: (sight) => ownChances(rules, sight),
    lastTurn: (sight) => lastTurnOf(rules, sight),
    hidesNothing,

    layout: LAYOUT,
    notation: jsonNotation,
    wire: jsonWire,
    allowance: jsonAllowance,
    clock: { firstMoveMs: Math.max(5000, moveMs), ...clock, moveMs, late: 'discard' },
    tickMs: rules.tickMs ?? 500,
    memoryMb,
    bots: derivedBots(rules, maps),
  };
}

function narrate(rules: Rules, sides: readonly Side[], { sight, refused }: OwnSight): Moment[] {
  return [
    ...refused.map(
      ({ seat, move }): Moment => ({ seat, kind: 'alert', text: `${sides[seat].name}'s move ${move} is not legal.` }),
    ),
    ...(rules.narrate?.(sight) ?? []).map(
      (told): Moment => (typeof told === 'string' ? { seat: null, kind: 'detail', text: told } : told),
    ),
  ];
}

/** Every match has a map, so a game without any has one that is empty, or that its generator made. */
function mapFormat(rules: Rules, texts: Readonly<Record<string, string>>): MapFormat<unknown> {
  const listed = Object.entries(texts).map(([name, text]) => ({ name, text: cleanText(text) }));
  return {
    listed: listed.length > 0 ? listed : [{ name: 'Standard', text: rules.generateMap?.(new Random(0n)) ?? '' }],
    read(text: string): unknown {
      try {
        return rules.readMap ? rules.readMap(text) : text;
      } catch (error) {
        // A plain Error is the author's own word on the map. Any other is more use with its line.
        const cause = error instanceof RulesError ? error.cause : undefined;
        throw new InputError(messageOf(cause instanceof Error && cause.name === 'Error' ? cause : error));
      }
    },
    flaws: () => [],
    generate(random: Random): string {
      if (rules.generateMap) return rules.generateMap(random);
      throw new InputError(`${rules.title} cannot generate maps, as its rules have no generateMap`);
    },
  };
}
