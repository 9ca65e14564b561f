import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { type BotFiles, readWithinLimit } from './bot-files.ts';
import { type Detected, isTest, isWrittenIn, textOf } from './detect.ts';
import type { Language } from './language.ts';
import type { BotSource } from './source.ts';

/** What a bot or its author's matches write in its folder. */
const WRITTEN_IN_PLAY = /\.(log|replay|out)$/i;
/** Lines that have a compiler read another file, or every file that matches. */
const EMBEDS =
  /^[ \t]*#[ \t]*(?:include|embed)\b.*|\binclude(?:_str|_bytes)?!.*|^\/\/go:embed .*|\b(?:from|import|require)\b.*/gm;
const OBJECT_FILE = /\.(o|obj|gch|d)$/;
/** The first bytes of an executable on Linux, macOS and Windows. */
const MACHINE_CODE = ['\x7fELF', '\xcf\xfa\xed\xfe', '\xca\xfe\xba\xbe', 'MZ\x90\x00'];

/**
 * The files to build from, with a compiler's input as plain UTF-8. Without `withData`, for a bot that will run in its
 * own folder, those that the build does not read are left out, so that what the bot writes there causes no new build.
 */
export function stage(
  { name, files }: BotSource,
  { language, entry }: Detected,
  withData: boolean,
): Map<string, Buffer> {
  const paths = [...files.keys()];
  const isProject = language.projects?.some(({ manifest, recipe }) => recipe && files.has(manifest));
  const embeds = withData || isProject ? '' : embedsOf(files, language);
  const isRead = (path: string): boolean =>
    isProject || embeds.includes('go:embed')
      ? !WRITTEN_IN_PLAY.test(path)
      : isCompiled(language, path) || /\.(jar|dll)$/.test(path) || embeds.includes(posix.basename(path));
  const staged = new Map<string, Buffer>();
  for (const [path, bytes] of readWithinLimit(name, new Map([...files].filter(([file]) => withData || isRead(file))))) {
    if (isProject && isBuiltBefore(path, bytes)) continue;
    // Cargo compares the crates that a bot brings with their checksums.
    if (!language.build || path.startsWith('vendor/') || !(isCompiled(language, path) || isManifest(language, path))) {
      staged.set(path, bytes);
      continue;
    }
    const original = textOf(files, path);
    const renamed = (isWrittenIn(language, path) && language.rename?.(path, original)) || path;
    const text = language.prepare ? language.prepare(path, original, { entry, paths }) : original;
    if (text !== undefined) staged.set(renamed, Buffer.from(text));
  }
  return staged;
}

function isCompiled(language: Language, path: string): boolean {
  return isWrittenIn(language, path) || (language.includes?.includes(posix.extname(path).toLowerCase()) ?? false);
}

/** A manifest or its lock file, at any depth. */
function isManifest({ projects = [] }: Language, path: string): boolean {
  return projects.some(({ manifest }) => posix.parse(manifest).name === posix.parse(path).name);
}

/** `make` would take it for up to date, whatever machine or source it came from. */
function isBuiltBefore(path: string, bytes: Buffer): boolean {
  const isProgram =
    /^(\.exe|\.out)?$/.test(posix.extname(path)) && MACHINE_CODE.includes(bytes.toString('latin1', 0, 4));
  return isProgram || OBJECT_FILE.test(path);
}

function embedsOf(files: BotFiles, language: Language): string {
  const sources = [...files.keys()].filter((path) => isCompiled(language, path));
  return sources.flatMap((path) => textOf(files, path).match(EMBEDS) ?? []).join('\n');
}

/** The files to give the compiler: not other programs, tests, or files that another one includes. */
export function filesToCompile(staged: ReadonlyMap<string, Buffer>, { language, entry }: Detected): string[] {
  const texts = [...staged]
    .filter(([path]) => isCompiled(language, path) && (!isTest(path) || isTest(entry) || isNamedIn(staged, path)))
    .map(([path, bytes]) => ({ path, text: bytes.toString() }))
    .filter(({ path, text }) => path === entry || !language.main?.test(text));
  const included = new Set(
    texts.flatMap(({ text }) =>
      [...text.matchAll(/^[ \t]*#[ \t]*include\s*"([^"]+)"/gm)].map(([, path]) => posix.basename(path)),
    ),
  );
  return texts
    .filter(({ path }) => isWrittenIn(language, path) && (path === entry || !included.has(posix.basename(path))))
    .map(({ path }) => `./${path}`);
}

/** Whether the bot itself uses a file that is named like a test, such as `HitTest.java`. */
function isNamedIn(staged: ReadonlyMap<string, Buffer>, path: string): boolean {
  const { name } = posix.parse(path);
  const isSource = (other: string): boolean => !isTest(other) && posix.extname(other) === posix.extname(path);
  return (
    /[a-z]Tests?$|_test$/.test(name) && [...staged].some(([other, bytes]) => isSource(other) && bytes.includes(name))
  );
}

/** The sandbox may run as another user, so modes are set whatever the umask. The cache's own folder keeps others out. */
export function writeFiles(folder: string, files: ReadonlyMap<string, Buffer>, mode: number): void {
  for (const [path, bytes] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
    for (let part = join(folder, path); part !== dirname(folder); part = dirname(part)) chmodSync(part, mode);
  }
}
