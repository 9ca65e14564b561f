import type { Protocol } from '../protocol.ts';
import { pacghost } from './pacghost.ts';
import { paintball } from './paintball.ts';
import { tanks } from './tanks.ts';

/** By the game's id. */
export const PROTOCOLS: Readonly<Record<string, Protocol>> = { paintball, tanks, pacghost };
