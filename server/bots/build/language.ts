import type { Mount } from '../program.ts';
import type { Tool } from '../system/toolchain.ts';

/** What a language's commands are made from. File names are relative to `source`, with forward slashes. */
export interface Layout {
  readonly source: string;
  readonly output: string;
  readonly entry: string;
  /** The entry, and the other source files that are neither tests nor entry points themselves. */
  readonly files: readonly string[];
  /** All of the bot's files. */
  readonly paths: readonly string[];
  /** Empty if there is no such file. */
  text(path: string): string;
  /** The executable that a project's build made. */
  readonly program: string;
  /** The host's folders of libraries for this language. */
  readonly libraries: readonly string[];
  /** What the game adds to a compiler's flags. */
  readonly flags: readonly string[];
  readonly memoryMb: number;
  readonly confined: boolean;
}

export interface Step {
  /** Without a tool, the first argument is the program. */
  readonly tool?: Tool;
  arguments(layout: Layout): string[];
}

/** One way to build and run a bot. */
export interface Recipe {
  /** Runs in the source folder, and so do `laterSteps`. */
  readonly build?: Step;
  readonly laterSteps?: readonly Step[];
  /** Tools that the steps start themselves. */
  readonly helpers?: readonly Tool[];
  /** Whether the build names the executable itself, so that it has to be looked for. */
  readonly findsProgram?: boolean;
  readonly run: Step;
  /** For the build and for the bot. */
  environment?(layout: Layout): Record<string, string>;
}

/** A file that describes a project, such as `Cargo.toml`. */
export interface Project {
  readonly manifest: string;
  /** Each may capture the entry point in the manifest. */
  readonly entries: readonly RegExp[];
  /** Absent if the language's own recipe serves. */
  readonly recipe?: Recipe;
}

/** A library that bots may use. */
export interface Library {
  readonly name: string;
  readonly version: string;
}

/** What a shipped language needs that a settings file cannot say. */
export interface Hooks {
  /** The name that the compiler insists on for a file. */
  rename?(path: string, text: string): string;
  /** Changes the copy of a source file or a manifest that is built. Undefined leaves the file out. */
  prepare?(path: string, text: string, layout: Pick<Layout, 'entry' | 'paths'>): string | undefined;
  /** Folders of libraries that the toolchain has of its own. */
  ownLibraries?(): string[];
  listLibraries?(folder: string): Library[];
  /** Placeholders for its commands, beyond those that every language has. */
  readonly placeholders?: Readonly<Record<string, (layout: Layout) => string | readonly string[]>>;
}

export interface Language extends Recipe, Hooks {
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
  /** Captures the name of a library in the message that says it is missing. */
  readonly missing?: RegExp;
  readonly projects?: readonly Project[];
  /** Tried when the build fails. */
  readonly fallback?: Recipe;
  /** For a script: reads the bot without playing, and fails if it could not start. */
  readonly check?: Step;
  /** Prints the toolchain's version. */
  readonly version?: { readonly tool: Tool; readonly words: readonly string[] };
  /** Folders of libraries that the operator offers. */
  readonly libraries?: readonly string[];
  /** What else of the host the sandbox must show to the build and to the bot. */
  readonly mounts?: readonly Mount[];
  /** Whether its stack may grow as far as its memory limit. */
  readonly deepStack?: boolean;
  readonly startupMs: number;
  /** What the runtime needs for itself, on top of the game's memory limit. */
  readonly overheadMb?: number;
  /** A program that prints "hello", which shows whether the toolchain works. */
  readonly hello?: string;
}

export function stepsOf({ build, laterSteps = [] }: Recipe): Step[] {
  return build ? [build, ...laterSteps] : [];
}

export function toolsOf(recipe: Recipe): Tool[] {
  return [...[recipe.run, ...stepsOf(recipe)].flatMap(({ tool }) => tool ?? []), ...(recipe.helpers ?? [])];
}
