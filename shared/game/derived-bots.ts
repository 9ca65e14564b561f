import type { Bot, Game, MapFormat } from './contract.ts';
import { copyJson } from './json.ts';
import { LEVELS, type Level, Searcher, STRONG } from './lookahead/searcher.ts';
import type { HouseBot, OwnParts, Rules } from './rules.ts';

/** The bots that every game has, the levels where a search is possible, and the author's house bots, which may replace them. */
export function derivedBots(rules: Rules, maps: MapFormat<unknown>): Game<OwnParts>['bots'] {
  const house = Object.fromEntries(Object.entries(rules.bots ?? {}).map(([name, bot]) => [name, botOf(bot)]));
  const random = house.random ?? botOf(randomBot(rules));
  const idle = botOf(() => null);
  if (!rules.legalMoves) return { idle, random, strong: random, ...house };
  const searching = (level: Level): Bot<OwnParts> => ({
    create: (seat, generator) => new Searcher(rules, maps, level, seat, generator),
  });
  const levels = Object.fromEntries(LEVELS.map((level, at) => [`level${at + 1}`, searching(level)]));
  return { idle, random, strong: searching(STRONG), ...levels, ...house };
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
