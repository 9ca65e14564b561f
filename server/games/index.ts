import type { Game } from '../../shared/game/contract.ts';
import { BotProcess, type Channel, type ProcessEvents } from '../bots/process/bot-process.ts';
import type { Program } from '../bots/program.ts';
import { host as battlecode } from './battlecode/host.ts';
import { host as codeside } from './codeside/host.ts';
import type { GameHost } from './host.ts';

const HOSTS: Readonly<Record<string, GameHost>> = { battlecode, codeside };

export function hostOf(game: Game): GameHost {
  return HOSTS[game.id] ?? {};
}

export function launch(game: Game, program: Program, events: ProcessEvents): Channel {
  return hostOf(game).launch?.(program, events) ?? new BotProcess(program, events);
}
