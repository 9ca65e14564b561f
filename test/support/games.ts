import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { decodeText } from '../../shared/base/text.ts';
import { createBrain, startGame } from '../../shared/game/setup.ts';

export const root = join(import.meta.dirname, '../..');

/** Holds `<game>/reference` with the original contests' data. Suites that need it skip when it is unset. */
export const referenceFolder = process.env.RINGSIDE_REFERENCE;

export function reference(game, ...path) {
  return join(referenceFolder, game, 'reference', ...path);
}

export function mapFile(path) {
  return { name: parse(path).name, text: decodeText(readFileSync(path)) };
}

export function shippedMaps(game) {
  const folder = join(root, 'maps', game.id);
  return readdirSync(folder).map((file) => mapFile(join(folder, file)));
}

/** Plays two built-in bots against each other with no host, calling `afterStep` as it goes. */
export function playOut(game, terms, bots, afterStep = (_state, _moves) => {}) {
  const state = startGame(game, terms);
  const brains = bots.map((bot, seat) => createBrain(game, bot, seat, terms.seed));
  for (let seats = game.toMove(state); seats.length > 0; seats = game.toMove(state)) {
    const moves = brains.map((brain, seat) => (seats.includes(seat) ? brain.move(game.sight(state, seat)) : null));
    game.step(state, moves);
    afterStep(state, moves);
  }
  return state;
}
