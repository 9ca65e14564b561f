import { z } from 'zod';
import { InputError } from '../base/errors.ts';
import { checkShape } from '../base/validate.ts';
import { readOptions } from './options.ts';
import type { Rules } from './rules.ts';
import { MAX_SEATS } from './seats.ts';

const NAME = /^[a-z][a-z0-9-]{0,31}$/;

function method(signature: string): z.ZodType {
  return z.custom((value) => typeof value === 'function', {
    error: ({ input }) => `it ${input === undefined ? 'is missing' : 'must be a function'}: write ${signature}`,
  });
}

const seatCount = z.int().min(1).max(MAX_SEATS);
const label = z.string().min(1).max(60);
const about = z.string();

const option = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('integer'), default: z.int(), min: z.int(), max: z.int(), about }),
  z.object({ kind: z.literal('boolean'), default: z.boolean(), about }),
  z.object({ kind: z.literal('text'), default: z.string(), about }),
  z.object({ kind: z.literal('choice'), default: z.string(), choices: z.array(z.string()).min(1), about }),
]);

const rulesShape = z.object({
  id: z.string().regex(NAME, 'use up to 32 lower-case letters, digits and hyphens, starting with a letter'),
  title: label,
  seats: z
    .object({ min: seatCount, max: seatCount }, 'write it as { min: 2, max: 4 }')
    .refine(({ min, max }) => min <= max, 'min is more than max'),
  start: method('start({ seats, random, options, map })'),
  toMove: method('toMove(state)'),
  step: method('step(state, moves, random)'),
  sight: method('sight(state, viewer)'),
  scores: method('scores(state)'),
  legalMoves: method('legalMoves(sight, seat)').optional(),
  guess: method('guess(sight, seat, random)').optional(),
  narrate: method('narrate(sight)').optional(),
  chances: method('chances(sight)').optional(),
  lastTurn: method('lastTurn(sight, turn)').optional(),
  tagline: z.string().max(300).optional(),
  sides: z.array(z.union([label, z.object({ name: label.optional(), colour: label.optional() })])).optional(),
  options: z.record(z.string(), option).optional(),
  clock: z
    .strictObject({
      moveMs: z.int().min(1).max(3_600_000),
      firstMoveMs: z.int().min(1).max(3_600_000),
      cpuSeconds: z.int().min(1),
    })
    .partial()
    .optional(),
  tickMs: z.int().min(0).max(60_000).optional(),
  memoryMb: z.int().min(16).optional(),
  publicScores: z.boolean().optional(),
  publicTurns: z.boolean().optional(),
  hidesNothing: z.boolean().optional(),
  bots: z.record(z.string().regex(/^[\w-]{1,32}$/), method('(sight, seat, random, memory) => move')).optional(),
  maps: z.record(z.string(), z.string()).optional(),
  readMap: method('readMap(text)').optional(),
  generateMap: method('generateMap(random)').optional(),
});

export const RULES_MEMBERS: readonly string[] = Object.keys(rulesShape.shape);

/** Throws an InputError that starts with the member that is wrong. Members that it does not know are the author's own. */
export function checkRules(value: unknown): asserts value is Rules {
  if (typeof value !== 'object' || value === null)
    throw new InputError('the rules must be its default export: export default { id, title, seats, start, ... }');
  const { options = {} } = checkShape(rulesShape, value);
  readOptions(options, readOptions(options));
}
