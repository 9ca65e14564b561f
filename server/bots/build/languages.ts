import { basename, dirname, join, parse } from 'node:path';
import type { Mount } from '../program.ts';
import { TOOLS, type Tool } from '../system/toolchain.ts';

/** What a language's commands are made from. File names are relative to `source`. */
export interface Layout {
  readonly source: string;
  readonly output: string;
  readonly entry: string;
  readonly entryText: string;
  /** The entry, and the other source files that are not entry points themselves. */
  readonly files: readonly string[];
  readonly memoryMb: number;
  readonly confined: boolean;
}

export interface Language {
  readonly id: string;
  readonly title: string;
  readonly extensions: readonly string[];
  /** Files that the compiler reads without being given them. */
  readonly includes?: readonly string[];
  /** Tells this language from a later one in the table that has the same extensions. */
  readonly dialect?: RegExp;
  /** Matches a file that can be the entry point. */
  readonly main?: RegExp;
  /** Captures what a script loads, as a path beside it that may lack its extension. */
  readonly imports?: RegExp;
  /** The name that the compiler insists on for a file. */
  rename?(path: string, text: string): string;
  /** Runs in the source folder. */
  readonly build?: { readonly tool: Tool; arguments(layout: Layout): string[] };
  /** Without a tool, the first argument is the program. */
  readonly run: { readonly tool?: Tool; arguments(layout: Layout): string[] };
  /** For a script: arguments with which the same tool only reads the entry point, and fails on a syntax error. */
  checkSyntax?(layout: Layout): string[];
  /** Libraries of the host that the sandbox must show to the build and to the bot. */
  readonly mounts?: readonly Mount[];
  readonly startupMs: number;
  /** What the runtime needs for itself, on top of the game's memory limit. */
  readonly overheadMb?: number;
  /** A program that prints "hello", for `ringside doctor`. */
  readonly hello?: string;
}

const script = ({ source, entry }: Layout): string[] => [join(source, entry)];

const python = {
  extensions: ['.py'],
  main: /__name__\s*==\s*['"]__main__/,
  imports: /^(?:from|import)[ \t]+(\w+)/gm,
  checkSyntax: (layout: Layout) => [
    '-c',
    "import sys; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')",
    ...script(layout),
  ],
  startupMs: 500,
} as const;

const jvm = { startupMs: 2000, overheadMb: 160 } as const;

/** The JVM's own messages go to standard output unless it is told otherwise. */
export function jvmFlags({ memoryMb, confined }: Pick<Layout, 'memoryMb' | 'confined'>): string[] {
  const flags = [
    '-XX:+UseSerialGC',
    '-XX:-UsePerfData',
    '-XX:+DisplayVMOutputToStderr',
    '-Xlog:disable',
    '-Dfile.encoding=UTF-8',
  ];
  return confined ? [...flags, `-Xmx${memoryMb}m`, '-XX:+ExitOnOutOfMemoryError'] : flags;
}

/** Adding a language is one entry here. */
export const LANGUAGES: readonly Language[] = [
  {
    ...python,
    id: 'python2',
    title: 'Python 2',
    hello: 'print "hello"',
    dialect: /^#!.*python2|^[ \t]*print[ \t]+(?:["'\w]|>>)|^[ \t]*except [\w.]+, *\w+:/m,
    run: { tool: TOOLS.python2, arguments: (layout) => ['-B', ...script(layout)] },
  },
  {
    ...python,
    id: 'python',
    title: 'Python 3',
    hello: 'print("hello")',
    run: { tool: TOOLS.python3, arguments: (layout) => ['-B', ...script(layout)] },
  },
  {
    id: 'cpp',
    title: 'C++',
    hello: '#include <cstdio>\nint main() { std::puts("hello"); }',
    extensions: ['.cpp', '.cc', '.cxx', '.c'],
    includes: ['.h', '.hpp', '.hh', '.hxx', '.inl', '.inc', '.ipp'],
    main: /^[ \t]*(?:(?:int|signed|auto|int32_t)\s+)?main\s*\(/m,
    build: {
      tool: TOOLS.gpp,
      arguments: ({ files, output }) => ['-O2', '-std=gnu++17', '-pthread', '-I.', '-o', join(output, 'bot'), ...files],
    },
    run: { arguments: ({ output }) => [join(output, 'bot')] },
    startupMs: 100,
  },
  {
    ...jvm,
    id: 'java',
    title: 'Java',
    hello: 'class Main { public static void main(String[] words) { System.out.println("hello"); } }',
    extensions: ['.java'],
    main: /\bvoid\s+main\s*\(/,
    rename: (path, text) => join(dirname(path), `${publicJavaClass(text) ?? parse(path).name}.java`),
    build: {
      tool: TOOLS.javac,
      arguments: ({ files, output }) => [
        ...['-J-XX:+UseSerialGC', '-J-XX:TieredStopAtLevel=1', '-J-Xmx768m'],
        ...['-g', '-nowarn', '-proc:none', '-encoding', 'UTF-8', '-sourcepath', '.', '-d', output, ...files],
      ],
    },
    run: {
      tool: TOOLS.java,
      arguments: (layout) => [...jvmFlags(layout), '-cp', layout.output, javaMainClass(layout)],
    },
  },
  {
    id: 'typescript',
    title: 'TypeScript',
    hello: 'console.log("hello" as string)',
    extensions: ['.ts', '.mts', '.cts'],
    includes: ['.js', '.mjs', '.cjs', '.json'],
    build: {
      tool: TOOLS.esbuild,
      arguments: ({ entry, output }) => [
        ...[`./${entry}`, '--bundle', '--platform=node', '--format=esm', '--target=node20', '--sourcemap=inline'],
        "--banner:js=const require = (await import('node:module')).createRequire(import.meta.url);",
        ...['--loader:.TS=ts', '--log-level=warning', `--outfile=${join(output, 'bot.mjs')}`],
      ],
    },
    run: { tool: TOOLS.node, arguments: ({ output }) => ['--enable-source-maps', join(output, 'bot.mjs')] },
    startupMs: 500,
  },
  {
    id: 'javascript',
    title: 'JavaScript',
    hello: 'console.log("hello")',
    extensions: ['.js', '.mjs', '.cjs'],
    imports: /^(?=[\w}]).{0,200}?\b(?:from|import|require\()\s*['"](\.\.?\/[^'"\n]+)/gm,
    run: { tool: TOOLS.node, arguments: script },
    checkSyntax: (layout) => ['--check', ...script(layout)],
    startupMs: 500,
  },
  {
    id: 'csharp',
    title: 'C#',
    hello: 'class Hello { static void Main() { System.Console.WriteLine("hello"); } }',
    extensions: ['.cs'],
    main: /\bstatic\s+(?:\w+\s+){1,2}Main\s*\(/,
    build: {
      tool: TOOLS.mcs,
      arguments: ({ files, output }) => [
        '-optimize+',
        '-r:System.Numerics',
        `-out:${join(output, 'bot.exe')}`,
        ...files,
      ],
    },
    run: { tool: TOOLS.mono, arguments: ({ output }) => [join(output, 'bot.exe')] },
    startupMs: 1000,
  },
  {
    ...jvm,
    id: 'jar',
    title: 'Java archive',
    extensions: ['.jar'],
    run: { tool: TOOLS.java, arguments: (layout) => [...jvmFlags(layout), '-jar', ...script(layout)] },
  },
  {
    ...jvm,
    id: 'class',
    title: 'Java classes',
    extensions: ['.class'],
    main: /\(\[Ljava\/lang\/String;\)V/,
    run: {
      tool: TOOLS.java,
      arguments: (layout) => [
        ...jvmFlags(layout),
        '-cp',
        layout.source,
        layout.entry.replace(/\.class$/, '').replaceAll('/', '.'),
      ],
    },
  },
  { id: 'executable', title: 'Executable', extensions: [], run: { arguments: script }, startupMs: 500 },
];

function publicJavaClass(text: string): string | undefined {
  return /^public\s+(?:(?:final|abstract|sealed|strictfp)\s+)*(?:class|interface|enum|record)\s+([\p{L}\p{N}_$]+)/mu.exec(
    text,
  )?.[1];
}

/** The last class that opens at the margin before `main`, in its package. */
function javaMainClass({ entry, entryText }: Layout): string {
  const beforeMain = entryText.split(/\bvoid\s+main\s*\(/)[0];
  const classes = [...beforeMain.matchAll(/^(?:\w+[ \t]+)*?(?:class|enum|interface)\s+([\p{L}\p{N}_$]+)/gmu)].map(
    (match) => match[1],
  );
  const named = basename(entry, '.java');
  const name = classes.includes(named) ? named : (classes.at(-1) ?? named);
  const scope = /^\s*package\s+([\w.]+)\s*;/m.exec(entryText)?.[1];
  return scope === undefined ? name : `${scope}.${name}`;
}
