import { delimiter, join, posix } from 'node:path';
import type { Shipped } from '../description.ts';
import type { Hooks, Layout } from '../language.ts';
import { filesAndLibraries } from '../libraries.ts';

const NAME = String.raw`[\p{L}\p{N}_$]+`;
const JAVA_MAIN = String.raw`\bvoid\s+main\s*\(`;
const KOTLIN_MAIN = String.raw`\bfun\s+main\s*\(`;
const COMPILER_FLAGS = '-J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 -J-Xmx768m';
const JAVAC = `javac ${COMPILER_FLAGS} -g -nowarn -proc:none -encoding UTF-8`;
/** Where editors, Maven and Gradle keep resources, beside the top of the bot's folder. */
const RESOURCE_FOLDERS = ['src/main/resources', 'src/resources', 'resources', 'res', 'src'];

/** Maven and Gradle fetch even their own plugins, so their files are read, and the compiler is run directly. */
const PROJECTS: Shipped['projects'] = [
  { manifest: ['pom.xml'], entry: [String.raw`<(?:exec\.)?main\.?[cC]lass>\s*([\w.]+?)(?:Kt)?\s*<`] },
  {
    manifest: ['build.gradle', 'build.gradle.kts', 'app/build.gradle', 'app/build.gradle.kts'],
    entry: [String.raw`[mM]ain-?Class(?:Name)?\W[^\n\w]*(?:(?:set|to)\W+)?([\w.]+?)(?:Kt)?["']`],
  },
  { manifest: ['META-INF/MANIFEST.MF', 'src/META-INF/MANIFEST.MF'], entry: [String.raw`^Main-Class:\s*([\w.]+)`] },
];

/** The JVM's own messages go to standard output unless it is told otherwise. JDK 8 has no -Xlog. */
export function jvmFlags({ memoryMb, confined }: Pick<Layout, 'memoryMb' | 'confined'>): string[] {
  const flags = [
    '-XX:+IgnoreUnrecognizedVMOptions',
    '-XX:+UseSerialGC',
    '-XX:-UsePerfData',
    '-XX:+DisplayVMOutputToStderr',
    '-Xlog:disable',
    '-Dfile.encoding=UTF-8',
  ];
  return confined ? [...flags, `-Xmx${memoryMb}m`, '-XX:+ExitOnOutOfMemoryError'] : flags;
}

const placeholders: Hooks['placeholders'] = {
  jvmFlags: (layout) => [...jvmFlags(layout), '-Xss64m'],
  classPath,
  javaClass,
  kotlinClass,
  className: ({ entry }) => entry.replace(/\.class$/, '').replaceAll('/', '.'),
  javaFiles: ({ files }) => files.filter((file) => file.endsWith('.java') && !file.endsWith('/module-info.java')),
};

const jvm: Shipped = { version: 'java -version', startupMs: 2000, overheadMb: 160, hooks: { placeholders } };

export const java: Shipped = {
  ...jvm,
  title: 'Java',
  extensions: ['.java'],
  main: JAVA_MAIN,
  missing: String.raw`error: package ([\w.]+) does not exist`,
  projects: PROJECTS,
  build: [`${JAVAC} -sourcepath . -cp {classPath} -d {output} {javaFiles}`],
  run: 'java {jvmFlags} -cp {classPath} {javaClass}',
  version: 'javac -version',
  hello: 'class Main { public static void main(String[] words) { System.out.println("hello"); } }',
  hooks: {
    placeholders,
    rename: (path, text) => posix.join(posix.dirname(path), `${publicClass(text) ?? posix.parse(path).name}.java`),
    prepare: (path, text) => (posix.basename(path) === 'module-info.java' ? undefined : text),
  },
};

export const kotlin: Shipped = {
  ...jvm,
  title: 'Kotlin',
  extensions: ['.kt'],
  main: KOTLIN_MAIN,
  missing: String.raw`[uU]nresolved reference.*\nimport ([\w.]*\w)`,
  projects: PROJECTS,
  build: [
    `kotlinc ${COMPILER_FLAGS} -nowarn -jvm-target 1.8 -cp {classPath} -include-runtime -d {output}/bot.jar {files}`,
  ],
  run: `java {jvmFlags} -cp {output}/bot.jar${delimiter}{classPath} {kotlinClass}`,
  version: 'kotlinc -version',
  hello: 'fun main() = println("hello")',
};

export const jar: Shipped = {
  ...jvm,
  title: 'Java archive',
  extensions: ['.jar'],
  run: 'java {jvmFlags} -jar {script}',
};

export const classes: Shipped = {
  ...jvm,
  title: 'Java classes',
  extensions: ['.class'],
  main: String.raw`\(\[Ljava/lang/String;\)V`,
  run: 'java {jvmFlags} -cp {classPath} {className}',
};

/** What was just compiled comes first, so that no class or jar of an earlier build hides it. */
function classPath(layout: Layout): string {
  const { source, output, entry, paths } = layout;
  const depth = packageOf(layout)?.split('.').length ?? 0;
  const root = posix.join(posix.dirname(entry), ...Array<string>(depth).fill('..'));
  const folders = [root, posix.join(root, '../resources'), ...RESOURCE_FOLDERS].filter((folder) =>
    paths.some((path) => path.startsWith(`${folder}/`)),
  );
  const own = ['.', ...folders].map((folder) => join(source, folder));
  return [...new Set([output, ...own, ...filesAndLibraries(layout, '.jar')])].join(delimiter);
}

function packageOf({ entry, text }: Layout): string | undefined {
  return /^[ \t]*package\s+([\w.]+)/m.exec(text(entry))?.[1];
}

function qualified(layout: Layout, name: string): string {
  return [packageOf(layout) ?? [], name].flat().join('.');
}

function publicClass(text: string): string | undefined {
  const modifiers = String.raw`(?:(?:final|abstract|sealed|strictfp)\s+)*`;
  return new RegExp(String.raw`^public\s+${modifiers}(?:class|interface|enum|record)\s+(${NAME})`, 'mu').exec(
    text,
  )?.[1];
}

/** The classes and objects that open at the margin before `main`. */
function classesBeforeMain({ entry, text }: Layout, main: string): string[] {
  const opening = new RegExp(String.raw`^(?:\w+[ \t]+)*?(?:class|enum|interface|object)\s+(${NAME})`, 'gmu');
  return [...text(entry).split(new RegExp(main))[0].matchAll(opening)].map((match) => match[1]);
}

function javaClass(layout: Layout): string {
  const named = posix.parse(layout.entry).name;
  const found = classesBeforeMain(layout, JAVA_MAIN);
  return qualified(layout, found.includes(named) ? named : (found.at(-1) ?? named));
}

/** A `main` at the top of `my-bot.kt` is in the class `My_botKt`, unless the file gives another name. */
function kotlinClass(layout: Layout): string {
  const text = layout.text(layout.entry);
  const stem = posix.parse(layout.entry).name.replace(/[^\p{L}\p{N}]/gu, '_');
  const ofFile = `${stem.replace(/^\d/, '_$&').replace(/^[a-z]/, (letter) => letter.toUpperCase())}Kt`;
  const owner = /@JvmStatic\s+fun\s+main\b/.test(text) ? classesBeforeMain(layout, KOTLIN_MAIN).at(-1) : undefined;
  return qualified(layout, owner ?? /@file:JvmName\("([^"]+)"\)/.exec(text)?.[1] ?? ofFile);
}
