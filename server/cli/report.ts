import { plural } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import type { MatchResult } from '../../shared/replay/result.ts';
import type { Fault } from '../bots/player.ts';
import type { MatchPlan, MatchReport } from '../match/loop.ts';
import { indent, table, warn } from './terminal.ts';

export function describeFault(who: string, { verdict, why, evidence }: Fault): string {
  return `${who}: ${verdict}, because ${why}.${evidence ? `\n${indent(evidence)}` : ''}`;
}

export function stallHint(who: string): string {
  const causes = 'it does not flush its output, or it prints too few commands for a whole move';
  return `Still waiting for ${who}. Unless it is paused or thinking, either ${causes}.`;
}

/** Tells the terminal about a bot's trouble as it happens. */
export function troubleReports(game: Game, names: readonly string[]): Required<Pick<MatchPlan, 'onFault' | 'onStall'>> {
  const who = (seat: number): string => `${game.sides[seat].name} (${names[seat]})`;
  return {
    onFault: (seat, fault) => warn(describeFault(who(seat), fault)),
    onStall: (seat) => names[seat] === 'human' || warn(stallHint(who(seat))),
  };
}

export function headline(game: Game, { winner, reason, seats }: MatchResult): string {
  return winner === null ? `Draw: ${reason}.` : `${game.sides[winner].name} (${seats[winner].name}) wins: ${reason}.`;
}

export function describeMatch(game: Game, { result, seats }: MatchReport): string {
  const rows = result.seats.map(({ name, score, verdict, skipped, alerts }, seat) => {
    const { slowestMoveMs, cpuMs, peakMemoryMb } = seats[seat];
    const used =
      cpuMs === undefined || peakMemoryMb === undefined
        ? ['', '']
        : [`${(cpuMs / 1000).toFixed(2)} s`, `${Math.round(peakMemoryMb)} MB`];
    return [game.sides[seat].name, name, score, verdict, skipped, alerts, `${slowestMoveMs.toFixed(1)} ms`, ...used];
  });
  return [
    `${game.title} on ${result.map}, seed ${result.seed}, ${plural(result.turns, 'turn')}`,
    table([['', 'bot', 'score', 'verdict', 'skipped', 'alerts', 'slowest', 'CPU', 'memory'], ...rows]),
    headline(game, result),
  ].join('\n\n');
}

/** The result, with what each seat used. The figures are null where they cannot be known. */
export function matchAsJson({ result, seats }: MatchReport): unknown {
  const rounded = (value: number | undefined): number | null =>
    value === undefined ? null : Math.round(value * 10) / 10;
  const withUsage = seats.map(({ slowestMoveMs, cpuMs, peakMemoryMb }, seat) => {
    return {
      ...result.seats[seat],
      slowestMoveMs: rounded(slowestMoveMs),
      cpuMs: rounded(cpuMs),
      peakMemoryMb: rounded(peakMemoryMb),
    };
  });
  return { ...result, seats: withUsage };
}
