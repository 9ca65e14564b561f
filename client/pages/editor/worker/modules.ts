import { alternatives, quote } from '../../../../shared/base/text.ts';
import type { SourceLine, Sources } from './messages.ts';
import { parseModule, SourceError } from './syntax.ts';

export type Builtins = Readonly<Record<string, object>>;

const BUILTINS = 'ringsideBuiltins';
const FRAME = /(blob:\S+?):(\d+):\d+/g;

export function addressOf(script: string): string {
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
}

/** Gives each of a bot's files an address, and points its imports at the others. No line moves. */
export class Modules {
  private readonly addresses = new Map<string, string>();

  constructor(
    private readonly sources: Sources,
    private readonly builtins: Builtins,
  ) {
    Object.assign(globalThis, { [BUILTINS]: builtins });
    for (const [name, members] of Object.entries(builtins)) {
      const script = `const all = ${BUILTINS}['${name}']; export default all; export const { ${Object.keys(members)} } = all;`;
      this.addresses.set(`node:${name}`, addressOf(script));
    }
  }

  async run(file: string): Promise<void> {
    await import(/* @vite-ignore */ this.link(file, []));
  }

  /** The innermost line of the bot's own in a stack trace. */
  lineIn(stack = ''): SourceLine | undefined {
    for (const [, address, line] of stack.matchAll(FRAME)) {
      const file = Object.keys(this.sources).find((path) => this.addresses.get(path) === address);
      if (file !== undefined) return { file, line: Number(line) };
    }
    return undefined;
  }

  /** Puts the files' names in place of their addresses. */
  inWords(text: string): string {
    return [...this.addresses].reduce((words, [name, address]) => words.replaceAll(address, name), text);
  }

  private link(file: string, importers: readonly string[]): string {
    const known = this.addresses.get(file);
    if (known) return known;
    let text = this.sources[file];
    for (const statement of parseModule(file, text).body.toReversed()) {
      if (!('source' in statement) || !statement.source) continue;
      const { value, start, end, loc } = statement.source;
      const address = this.resolve(String(value), { file, line: loc?.start.line ?? 1 }, [...importers, file]);
      text = `${text.slice(0, start)}'${address}'${text.slice(end)}`;
    }
    const address = addressOf(text);
    this.addresses.set(file, address);
    return address;
  }

  private resolve(name: string, at: SourceLine, importers: readonly string[]): string {
    const builtin = this.addresses.get(`node:${name.replace(/^node:/, '')}`);
    if (builtin) return builtin;
    if (!name.startsWith('.')) {
      const offered = alternatives(Object.keys(this.builtins).map((known) => `node:${known}`));
      throw new SourceError(`In the browser a bot can import its own files, ${offered}, but not ${quote(name)}`, at);
    }
    const file = decodeURIComponent(new URL(name, `file:///${at.file}`).pathname.slice(1));
    if (!Object.hasOwn(this.sources, file)) throw new SourceError(`There is no file ${quote(name)}`, at);
    if (importers.includes(file))
      throw new SourceError('In the browser, files cannot import each other in a cycle', at);
    return this.link(file, importers);
  }
}
