import { z } from 'zod';
import { guestKey } from '../../../shared/api/online.ts';
import { InputError } from '../../../shared/base/errors.ts';
import { quote } from '../../../shared/base/text.ts';
import { checkShape } from '../../../shared/base/validate.ts';
import type { Game } from '../../../shared/game/contract.ts';
import { listedGame } from '../../../shared/games/index.ts';
import { LIMITS } from '../../base/limits.ts';
import { fingerprint } from '../../base/secret.ts';
import { fold } from '../../store/accounts/names.ts';

const LONGEST_NAME = 40;
/** What seats without a name are called. */
const RESERVED = ['human', 'open seat', 'websocket bot', 'online'];
const GAMES = `give a whole number from 1 to ${LIMITS.gamesPerBot}`;

const queryShape = z.object({
  game: z.string('say which game the bot plays'),
  name: z.string('give the bot a name').normalize().trim(),
  games: z.coerce.number(GAMES).int(GAMES).min(1, GAMES).max(LIMITS.gamesPerBot, GAMES).default(1),
  seek: z.union([z.literal('').transform(() => true), z.stringbool()], 'leave out its value').default(false),
  key: guestKey.optional(),
});

/** What is known of a socket when it opens. */
export interface Arrival {
  readonly query: URLSearchParams;
  /** The value of its Authorization header. */
  readonly authorization?: string;
  /** Its IP address. For IPv6 that is narrower than `visitor`, which is a whole subscriber's range. */
  readonly address: string;
  readonly visitor: string;
  /** Where it reached the site, as `ws://HOST` or `wss://HOST`. */
  readonly origin: string;
}

/** A bot that asks to be listed. */
export interface Applicant {
  /** Its name, folded. */
  readonly bot: string;
  readonly name: string;
  readonly game: Game;
  readonly games: number;
  readonly seeks: boolean;
  readonly owner: string | null;
  readonly holder: string;
  /** Whether it can prove to be the same holder as an earlier connection, and so replace that. */
  readonly proven: boolean;
}

export function readApplicant({ query, address }: Arrival, owner: string | null): Applicant {
  const { game, name, games, seek, key } = checkShape(queryShape, Object.fromEntries(query));
  const proof = owner === null ? key && keyHolder(key) : accountHolder(owner);
  return {
    game: listedGame(game),
    name: checkName(name),
    bot: fold(name),
    games,
    seeks: seek,
    owner,
    holder: proof ?? `address:${fingerprint(address)}`,
    proven: proof !== undefined,
  };
}

export function accountHolder(person: string): string {
  return `account:${person}`;
}

export function keyHolder(key: string): string {
  return `key:${fingerprint(key)}`;
}

export function checkName(name: string): string {
  const refuse = (why: string): InputError => new InputError(`the name ${quote(name)} is not allowed: ${why}`);
  if (name === '' || name.length > LONGEST_NAME) throw refuse(`a name has 1 to ${LONGEST_NAME} characters`);
  if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N} ._-]*$/u.test(name) || /\p{Default_Ignorable_Code_Point}/u.test(name))
    throw refuse('begin with a letter or a digit, and go on with those, spaces, ".", "-" and "_"');
  if (RESERVED.includes(fold(name))) throw refuse('the site uses it itself');
  return name;
}
