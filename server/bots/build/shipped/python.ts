import { existsSync } from 'node:fs';
import { delimiter, join, posix } from 'node:path';
import { outputOf } from '../../../base/platform.ts';
import { findTool, TOOLS } from '../../system/toolchain.ts';
import type { Shipped } from '../description.ts';
import type { Layout, Library } from '../language.ts';
import { libraryFromFileName, namesIn } from '../libraries.ts';

const RELATIVE_IMPORT = /^[ \t]*from[ \t]+\./m;
/** In `pyproject.toml`: a command, and the module and the function that it calls. */
const COMMAND = String.raw`^\[(?:project|tool\.poetry)\.scripts\]\s*\S+\s*=\s*["']([\w.]+):(\w+)`;

/** Compiles the entry point and what it is sure to import, and looks for the libraries that those are sure to. */
const CHECK = `
import ast, importlib.util, os, sys
sys.tracebacklimit = 0
script = sys.argv[1]
sys.path[0] = os.path.dirname(script)
files = [script]
for path in files:
    source = open(path, 'rb').read()
    compile(source, path, 'exec')
    if b'sys.path' in source: break
    for node in ast.parse(source).body:
        if isinstance(node, ast.Import): names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom) and node.level == 0: names = [node.module]
        else: continue
        for name in {name.split('.')[0] for name in names} - set(sys.modules):
            found = importlib.util.find_spec(name)
            if not found: sys.exit("%s, line %d: No module named '%s'" % (path, node.lineno, name))
            own = (found.origin or '').startswith(os.getcwd() + os.sep) and found.origin.endswith('.py')
            if own and found.origin not in files: files.append(found.origin)
`;

const family: Shipped = {
  extensions: ['.py'],
  main: String.raw`__name__\s*==\s*['"]__main__`,
  imports: String.raw`^(?:from|import)[ \t]+(\w+)`,
  missing: String.raw`No module named '?(\w+)'?$`,
  startupMs: 500,
};

export const python2: Shipped = {
  ...family,
  title: 'Python 2',
  dialect: String.raw`^#!.*python2|^[ \t]*print[ \t]+(?:["'\w]|>>)|^[ \t]*except [\w.]+, *\w+:`,
  run: 'python2 -B {script}',
  check: `python2 -c "import sys; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')" {script}`,
  version: 'python2 --version',
  hello: 'print "hello"',
};

export const python: Shipped = {
  ...family,
  title: 'Python 3',
  projects: [{ manifest: ['pyproject.toml'], entry: [COMMAND] }],
  run: 'python3 -B {start}',
  check: 'python3 -B -c {check} {script}',
  environment: { PYTHONPATH: '{modulePath}', PYTHONUTF8: '1' },
  version: 'python3 --version',
  hello: 'print("hello")',
  hooks: { ownLibraries, listLibraries, placeholders: { start, modulePath, check: () => CHECK } },
};

/** The folder that the entry point's outermost package is in. */
function rootOf({ entry, paths, text }: Layout): string {
  let folder = posix.dirname(entry);
  if (RELATIVE_IMPORT.test(text(entry))) folder = posix.dirname(folder);
  while (folder !== '.' && paths.includes(`${folder}/__init__.py`)) folder = posix.dirname(folder);
  return folder;
}

/** A file is started as a script unless it has to be imported, as a part of its package. */
function start(layout: Layout): string[] {
  const { source, entry, text } = layout;
  const module = posix.relative(rootOf(layout), entry).replace(/\.py$/i, '').replaceAll('/', '.');
  const [, commandModule, command] = new RegExp(COMMAND, 'm').exec(text('pyproject.toml')) ?? [];
  if (commandModule === module) return ['-c', `from ${module} import ${command}; raise SystemExit(${command}())`];
  return RELATIVE_IMPORT.test(text(entry)) && module.includes('.') ? ['-m', module] : [join(source, entry)];
}

/** In the sandbox, Python knows neither the virtual environment nor the home folder that its libraries may be in. */
function modulePath(layout: Layout): string {
  const { source, libraries, confined } = layout;
  const own = layout.entry.includes('/') ? [rootOf(layout), '.'].map((folder) => join(source, folder)) : [];
  const found = confined ? libraries.filter((folder) => sitePackages().usual.includes(folder)) : ownLibraries();
  const inherited = confined ? [] : (process.env.PYTHONPATH ?? []);
  return [...new Set([...own, ...libraries.filter((folder) => !found.includes(folder)), inherited].flat())].join(
    delimiter,
  );
}

let folders: { all: string[]; usual: string[] } | undefined;

/** Where Python keeps libraries. The `usual` ones are those that it finds wherever it is started. */
function sitePackages(): { all: string[]; usual: string[] } {
  if (folders) return folders;
  const question = 'import json, sys; print(json.dumps([sys.base_prefix] + sys.path))';
  const interpreter = findTool(TOOLS.python3);
  const answer = interpreter && outputOf([interpreter, '-E', '-c', question]);
  const [prefix, ...path]: string[] = JSON.parse(/^\[.*\]/m.exec(answer ?? '')?.[0] ?? '[]');
  const all = path.filter((folder) => /(site|dist)-packages$/.test(folder) && existsSync(folder));
  folders = { all, usual: all.filter((folder) => folder.startsWith(join(prefix, 'lib'))) };
  return folders;
}

function ownLibraries(): string[] {
  return sitePackages().all;
}

/** A folder of libraries is what `pip install --target` writes. */
function listLibraries(folder: string): Library[] {
  return namesIn(folder)
    .filter((name) => /\.(dist|egg)-info$/.test(name))
    .map((name) => libraryFromFileName(name.replace(/-py\d[\d.]*(?=\.egg)/, '')));
}
