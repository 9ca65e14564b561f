import { createRequire } from 'node:module';
import { getHeapStatistics } from 'node:v8';
import type { Node } from 'acorn';

/** One call of a game's rules may take this much CPU time, and make the heap this much larger. */
const MAX_CALL_MS = 2000;
const MAX_GROWTH_MB = 512;
/** A call is measured only once it has taken this long, as measuring costs more than most calls do. */
const QUICK_MS = 10;
const PASSES_BETWEEN_CHECKS = 200;

export const METER = '$meter';
const PASS = `--${METER}.passesLeft<0&&${METER}.check()`;

/**
 * Stops rules that hang, from inside: every loop and function of theirs counts its passes here. A `vm` timeout would
 * start a thread for each call, could not say which line hung, and would let a loop that fills an array kill the process.
 */
export class Meter {
  passesLeft = PASSES_BETWEEN_CHECKS;
  private call: { since: number; checked: number; cpu?: NodeJS.CpuUsage; heap?: number } | undefined;
  private exceeded: string | undefined;

  /** Call it before each call of the rules. */
  reset(): void {
    this.call = undefined;
    this.exceeded = undefined;
  }

  /** Once a limit is passed it throws at every pass, so that no `catch` in the rules can keep a loop going. */
  check(): void {
    this.exceeded ??= this.excess();
    if (this.exceeded !== undefined) throw new RangeError(`${this.exceeded}: does a loop never end?`);
    this.passesLeft = PASSES_BETWEEN_CHECKS;
  }

  private excess(): string | undefined {
    const now = performance.now();
    this.call ??= { since: now, checked: now };
    const { call } = this;
    if (now - call.checked < QUICK_MS) return undefined;
    call.checked = now;
    const heap = getHeapStatistics().used_heap_size;
    call.heap ??= heap;
    call.cpu ??= process.cpuUsage();
    if (heap - call.heap > MAX_GROWTH_MB * 2 ** 20) return `it took more than ${MAX_GROWTH_MB} MB`;
    // The clock alone would blame the rules for a busy machine, and the process's CPU time alone for other threads.
    const { user, system } = process.cpuUsage(call.cpu);
    const ms = Math.min(now - call.since, (user + system) / 1000);
    return ms > MAX_CALL_MS ? `it ran for more than ${MAX_CALL_MS / 1000} s` : undefined;
  }
}

/** Makes each loop and function of a script count its passes. Everything stays on its line. */
export function metered(script: string): string {
  // Loaded here, so that a process which plays only the shipped games does without.
  const require = createRequire(import.meta.url);
  const { parse }: typeof import('acorn') = require('acorn');
  const { simple }: typeof import('acorn-walk') = require('acorn-walk');

  const insertions: { at: number; text: string }[] = [];
  const count = ({ body: { type, start, end } }: { body: Node }): void => {
    if (type === 'BlockStatement') insertions.push({ at: start + 1, text: `${PASS};` });
    else if (type.endsWith('Statement') || type === 'VariableDeclaration')
      insertions.push({ at: start, text: `{${PASS};` }, { at: end, text: '}' });
    else insertions.push({ at: start, text: `(${PASS},` }, { at: end, text: ')' });
  };
  simple(parse(script, { ecmaVersion: 'latest' }), {
    Function: count,
    ForStatement: count,
    ForInStatement: count,
    ForOfStatement: count,
    WhileStatement: count,
    DoWhileStatement: count,
  });
  // The walk gives inner nodes first and the sort is stable, so bodies that end together close in the right order.
  insertions.sort((a, b) => a.at - b.at);
  const pieces = insertions.map(({ at, text }, index) => script.slice(insertions[index - 1]?.at ?? 0, at) + text);
  return pieces.join('') + script.slice(insertions.at(-1)?.at ?? 0);
}
