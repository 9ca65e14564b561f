import { join } from 'node:path';
import { alternatives } from '../../../shared/base/text.ts';
import type { Random } from '../../../shared/game/random.ts';
import type { Rules, RulesSetup } from '../../../shared/game/rules.ts';
import type { GameBundle } from '../bundle.ts';
import { placeOfMember, placeOfThrow, runRules } from '../run-rules.ts';
import { Abandoned, type Findings, type Occasion } from './findings.ts';
import { type Source, watchedGlobals } from './outside.ts';
import { findShared, whyNotPlain } from './plain-data.ts';

const ADVICE: Record<Source, string> = {
  chance:
    'A replay holds only the seed and the moves. Take all chance from the `random` that start and step are given.',
  time: 'A replay holds only the seed and the moves. Count turns in the state instead.',
  machine: 'The rules must play the same on every machine, and in a browser. Use an option instead.',
  rounding: 'Browsers round it differently, so a replay may not open in all of them. Math.sqrt is safe.',
};
const PLAIN_DATA = 'Use only objects, lists, strings, finite numbers, booleans and null.';

/** A call of the rules that can be made again from copies, and must then give the same result. */
interface Call {
  readonly member: string;
  readonly occasion: Occasion | undefined;
  readonly result: string | undefined;
  readonly again: () => unknown;
  /** Two places in the state that were one object. */
  readonly shared?: string;
}

/** Runs a game's rules, and watches each call of them for what would break a contest. */
export class Inspector {
  /** As the author wrote them. */
  readonly bare: Rules;
  readonly watched: Rules;
  /** Whether calls are also checked for side effects and kept for `repeatCalls`, which is slow. */
  isThorough = false;
  /** The length in JSON of the latest state that was checked thoroughly. */
  stateSize = 0;
  /** Bots and views may use the world outside, as a replay does not depend on them. */
  private running: string | undefined = 'the file';
  private calls: Call[] = [];
  private hasStarted = false;

  constructor(
    private readonly bundle: GameBundle,
    private readonly folder: string,
    private readonly findings: Findings,
  ) {
    this.bare = runRules(
      bundle,
      folder,
      watchedGlobals((source, name) => this.noteOutside(source, name)),
    );
    this.running = undefined;
    this.watched = this.watch(this.bare);
  }

  placeOf(member: string): string {
    return join(this.folder, placeOfMember(this.bundle, member));
  }

  /** Makes the kept calls again, last first, so that whatever the rules remember outside the state is out of date. */
  repeatCalls(): void {
    const { calls, findings } = this;
    this.calls = [];
    if (['chance', 'time', 'machine'].some((source) => findings.has(source))) return;
    const call = calls
      .toReversed()
      .filter((one) => resultOf(one.again) !== one.result)
      .at(-1);
    if (call === undefined) return;
    const { member, occasion, shared } = call;
    const given = member === 'start' ? 'the same seed' : 'a copy of the same state';
    findings.add('memory', {
      severity: 'fault',
      place: this.placeOf(member),
      problem: `${member} gave another result when it was given ${given} again.`,
      advice: shared
        ? `${shared} are one object, but two in a copy. Store an index instead, or make each its own object.`
        : 'Something is kept outside the state, such as a variable of the file, or a constant that the state refers to and step changes. Matches run side by side, so keep it all in the state.',
      occasion,
    });
  }

  private watch(rules: Rules): Rules {
    const { legalMoves, readMap } = rules;
    return {
      ...rules,
      start: (setup) => {
        const [random, map] = [setup.random.clone(), JSON.stringify(setup.map)];
        const copy = (): RulesSetup => ({ ...setup, random: random.clone(), map: JSON.parse(map) });
        if (!this.hasStarted) this.noteUnknownOptions(copy());
        this.hasStarted = true;
        const state = this.run('start', () => rules.start(setup));
        this.requirePlain('start', 'state', state);
        this.keep('start', state, () => rules.start(copy()));
        return state;
      },
      step: (state, moves, random) => this.step(state, moves, random),
      toMove: (state) => this.read('toMove', state, (copy) => rules.toMove(copy)),
      scores: (state) => this.read('scores', state, (copy) => rules.scores(copy)),
      sight: (state, viewer) => {
        const sight = this.read('sight', state, (copy) => rules.sight(copy, viewer));
        if (this.isThorough) this.requirePlain('sight', `sight(state, ${JSON.stringify(viewer)})`, sight);
        return sight;
      },
      legalMoves:
        legalMoves &&
        ((sight, seat) => {
          const moves = this.run('legalMoves', () => legalMoves(sight, seat));
          if (!this.isThorough) return moves;
          this.requirePlain('legalMoves', 'moves', moves);
          const copy = JSON.stringify(sight);
          this.keep('legalMoves', moves, () => legalMoves(JSON.parse(copy), seat));
          return moves;
        }),
      readMap: readMap && ((text) => this.run('readMap', () => readMap(text))),
    };
  }

  /** An option that was never declared is undefined, and the harm shows far from its cause. */
  private noteUnknownOptions(setup: RulesSetup): void {
    const declared = Object.keys(this.bare.options ?? {});
    if (declared.some((name) => name.endsWith('*'))) return;
    const options = new Proxy(setup.options, {
      get: (known, name) => {
        if (typeof name === 'string' && name !== 'toJSON' && !(name in known)) {
          this.findings.add(`option ${name}`, {
            severity: 'fault',
            place: join(this.folder, placeOfThrow(this.bundle, new Error())),
            problem: `start reads options.${name}, but the rules have no such option.`,
            advice: `Declare it in \`options\`${declared.length > 0 ? `, or use ${alternatives(declared)}` : ''}.`,
          });
        }
        return Reflect.get(known, name);
      },
    });
    // The state of this call is dropped, as it may hold the proxy.
    resultOf(() => void this.bare.start({ ...setup, options }));
  }

  private step(state: unknown, moves: unknown[], random: Random): void {
    const before = this.isThorough && { json: JSON.stringify([state, moves]), random: random.clone() };
    const shared = before ? findShared('state', state) : undefined;
    const returned: unknown = this.run('step', () => this.bare.step(state, moves, random));
    this.requirePlain('step', 'state', state);
    if (!before) return;
    this.stateSize = before.json.length;
    if (typeof returned === 'object' && returned !== null && before.json === JSON.stringify([state, moves])) {
      if (returned !== state) this.abandon('step', 'step returned a new state.', 'It must change the state in place.');
    }
    const again = (): unknown => {
      const [copy, sameMoves] = JSON.parse(before.json);
      this.bare.step(copy, sameMoves, before.random.clone());
      return copy;
    };
    this.keep('step', state, again, shared);
  }

  /** Calls a function that may only read the state. */
  private read<T>(member: string, state: unknown, call: (state: unknown) => T): T {
    if (!this.isThorough) return this.run(member, () => call(state));
    const before = JSON.stringify(state);
    const result = this.run(member, () => call(state));
    if (resultOf(() => state) !== before) {
      const advice =
        'Only step may, as the others are called more often when a match is watched. Note that sort, reverse and splice change their list.';
      this.abandon(member, `${member} changed the state.`, advice);
    }
    this.keep(member, result, () => call(JSON.parse(before)));
    return result;
  }

  private run<T>(member: string, call: () => T): T {
    this.running = member;
    try {
      return call();
    } finally {
      this.running = undefined;
    }
  }

  private keep(member: string, result: unknown, again: () => unknown, shared?: string): void {
    if (!this.isThorough) return;
    this.calls.push({ member, occasion: this.findings.occasion, result: resultOf(() => result), again, shared });
  }

  private requirePlain(member: string, name: string, value: unknown): void {
    const flaw = whyNotPlain(name, value, { allowsUndefined: name !== 'state', readsListKeys: this.isThorough });
    if (flaw) this.abandon(member, `${member} made something that is not plain data: ${flaw}.`, PLAIN_DATA);
  }

  private abandon(member: string, problem: string, advice: string): never {
    this.findings.add(`${member} ${advice}`, { severity: 'fault', place: this.placeOf(member), problem, advice });
    throw new Abandoned();
  }

  private noteOutside(source: Source, name: string): void {
    if (this.running === undefined || this.findings.has(source)) return;
    this.findings.add(source, {
      severity: source === 'rounding' ? 'warning' : 'fault',
      place: join(this.folder, placeOfThrow(this.bundle, new Error())),
      problem: `${this.running} uses ${name}.`,
      advice: ADVICE[source],
    });
  }
}

function resultOf(call: () => unknown): string | undefined {
  try {
    return JSON.stringify(call());
  } catch (error) {
    return String(error);
  }
}
