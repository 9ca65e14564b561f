import { Console } from 'node:console';
import { Writable } from 'node:stream';

export type Source = 'chance' | 'time' | 'machine' | 'rounding';

const ROUNDED = 'sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log2 log10 log1p pow cbrt hypot';

/** Stand-ins for the globals through which the world outside could reach the rules. They work as usual, and tell of each use. */
export function watchedGlobals(tell: (source: Source, name: string) => void): Record<string, unknown> {
  const math = Object.create(Math);
  math.random = (): number => {
    tell('chance', 'Math.random()');
    return Math.random();
  };
  for (const name of ROUNDED.split(' ')) {
    math[name] = (...values: number[]): number => {
      const result = Reflect.get(Math, name)(...values);
      if (!Number.isInteger(result)) tell('rounding', `Math.${name}()`);
      return result;
    };
  }

  const date = new Proxy(Date, {
    apply() {
      tell('time', 'Date()');
      return Date();
    },
    construct(target, values) {
      if (values.length === 0) tell('time', 'new Date()');
      return Reflect.construct(target, values);
    },
    get(target, name) {
      if (name === 'now') tell('time', 'Date.now()');
      return Reflect.get(target, name);
    },
  });

  const watched = (source: Source, owner: string, target: object): object =>
    new Proxy(target, {
      get(_, name) {
        tell(source, `${owner}.${String(name)}`);
        const member = Reflect.get(target, name);
        return typeof member === 'function'
          ? new Proxy(member, { apply: (call, _this, values) => call.apply(target, values) })
          : member;
      },
    });

  return {
    Math: math,
    Date: date,
    performance: watched('time', 'performance', performance),
    crypto: watched('chance', 'crypto', crypto),
    process: watched('machine', 'process', process),
    // What the rules print would be repeated for thousands of matches.
    console: new Console(new Writable({ write: (_chunk, _encoding, done) => done() })),
  };
}
