import type { Game } from '../../shared/game/contract.ts';
import { host as battlecode } from './battlecode/host.ts';
import { host as codeside } from './codeside/host.ts';
import type { GameHost } from './host.ts';

const HOSTS: Readonly<Record<string, GameHost>> = { battlecode, codeside };

export function hostOf(game: Game): GameHost {
  return HOSTS[game.id] ?? {};
}
