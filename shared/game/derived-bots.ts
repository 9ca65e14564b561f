import type { Bot, Game } from './contract.ts';
import { copyJson } from './json.ts';
import type { HouseBot, OwnParts, Rules } from './rules.ts';

/** The three bots that every game has, and the author's house bots, which may replace them. */
export function derivedBots(rules: Rules): Game<OwnParts>['bots'] {
  const house = Object.fromEntries(Object.entries(rules.bots ?? {}).map(([name, bot]) => [name, botOf(bot)]));
  const random = house.random ?? botOf(randomBot(rules));
  return { idle: botOf(() => null), random, strong: random, ...house };
}

function randomBot(rules: Rules): HouseBot {
  return (sight, seat, random) => random.pick(rules.legalMoves?.(sight, seat) ?? []);
}

function botOf(move: HouseBot): Bot<OwnParts> {
  return {
    create(seat, random) {
      const memory = {};
      return { move: ({ sight }) => copyJson(move(sight, seat, random, memory)) };
    },
  };
}
