import { existsSync } from 'node:fs';
import { InputError } from '../../shared/base/errors.ts';
import { Random, readSeed } from '../../shared/game/random.ts';
import { readMap } from '../../shared/game/setup.ts';
import { writeWhole } from '../base/files.ts';
import { findMap, freshSeed } from '../games/maps.ts';
import { gameFrom } from './setup.ts';
import { EXIT, say, warn } from './terminal.ts';

/** Goes on after a bad map, so that one run reports on them all. */
export async function checkMaps(
  gameId: string,
  files: readonly string[],
  { contest }: { contest?: boolean },
): Promise<void> {
  const game = await gameFrom(gameId);
  for (const file of files) {
    try {
      const flaws = game.maps.flaws(readMap(game, findMap(game, file)));
      if (flaws.length === 0) say(`${file}: fit for a contest.`);
      else say(`${file}: warning: it plays locally, but is not fit for a contest: ${flaws.join('; ')}.`);
      if (flaws.length > 0 && contest) process.exitCode ??= EXIT.failed;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(error.message);
      process.exitCode = EXIT.badInput;
    }
  }
}

export async function generateMap(
  gameId: string,
  file: string | undefined,
  { seed }: { seed?: string },
): Promise<void> {
  const text = (await gameFrom(gameId)).maps.generate(new Random(seed === undefined ? freshSeed() : readSeed(seed)));
  if (file === undefined) process.stdout.write(text);
  else if (existsSync(file))
    throw new InputError(`${file} exists already: choose a new name, so that nothing is overwritten`);
  else writeWhole(file, text);
}
