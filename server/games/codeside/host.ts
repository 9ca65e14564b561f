import { codeside } from '../../../shared/games/codeside/index.ts';
import { buildProgram } from '../../bots/build/build.ts';
import { detect } from '../../bots/build/detect.ts';
import type { BotSource } from '../../bots/build/source.ts';
import { type Conditions, type Entrant, underConditions } from '../../bots/entrant.ts';
import { limitsFor } from '../../bots/program.ts';
import type { GameHost } from '../host.ts';
import { launchBehindRelay } from './relay.ts';
import { TcpProcess } from './tcp-process.ts';

/** In 2019 other standard headers brought these in, and bots of that year rely on it. */
const IMPLIED_HEADERS = ['array', 'cstdint', 'limits', 'stdexcept'];

/** CodeSide's bots are started with `host port token`, and connect by TCP. */
export const host: GameHost = {
  enter: enterCpp,
  launch: (program, events) =>
    program.confinement ? launchBehindRelay(program, program.confinement, events) : new TcpProcess(program, events),
};

async function enterCpp(source: BotSource, conditions: Conditions): Promise<Entrant | undefined> {
  const { language, entry } = detect(source.name, source.files, source.overrides);
  if (language.id !== 'cpp' && language.id !== 'c') return undefined;
  const chosen = { language, entry, flags: IMPLIED_HEADERS.flatMap((header) => ['-include', header]) };
  const program = await buildProgram(source, limitsFor(codeside), conditions.sandbox ?? false, chosen);
  return underConditions(codeside, source.name, program, conditions);
}
