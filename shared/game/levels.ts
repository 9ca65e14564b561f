import type { Bot, Brain, Parts } from './contract.ts';
import type { Random } from './random.ts';

export const TOP_LEVEL = 8;

/** The bot of a level from 1 to `TOP_LEVEL`, as a match names it. */
export function levelBot(level: number): string {
  return `builtin:level${level}`;
}

/** The level of a bot that is one of the levels. */
export function levelOf(bot: string): number | undefined {
  const level = /^builtin:level([1-8])$/.exec(bot)?.[1];
  return level === undefined ? undefined : Number(level);
}

/** A game's bots `level1` and upwards: one way of playing, with each of the skills in turn. */
export function levelsOf<P extends Parts, S extends number, Skill>(
  skills: readonly Skill[],
  create: (seat: S, random: Random, skill: Skill) => Brain<P>,
): Record<string, Bot<P, S>> {
  const botWith = (skill: Skill): Bot<P, S> => ({ create: (seat, random) => create(seat, random, skill) });
  return Object.fromEntries(skills.map((skill, at) => [`level${at + 1}`, botWith(skill)]));
}
