import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

const IMPORTED = /\b(?:from|import|require)\s*\(?\s*['"]((?:@[\w.-]+\/)?\w[\w.-]*)/g;
const FOR_AUTHOR = /(^|\/)(tests?|__tests__)\/|\.(test|spec|config)\./;
const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*$/;

/**
 * The packages in a bot's `node_modules` that its source imports, and those that they depend on, each with its
 * folder. The rest, such as a compiler and a linter, are for its author, and would take it over its limits.
 */
export function neededPackages(top: string, files: ReadonlyMap<string, () => Buffer>): Map<string, string> {
  const packages = new Map<string, string>();
  if (!existsSync(join(top, 'node_modules'))) return packages;
  const add = (name: string, near: string): void => {
    // pnpm links a package's dependencies beside its real folder, and npm puts them at the top.
    const found = [near, join(top, 'node_modules')].map((folder) => join(folder, name)).find(existsSync);
    if (packages.has(name) || found === undefined) return;
    const folder = realpathSync(found);
    packages.set(name, folder);
    const beside = name.includes('/') ? dirname(dirname(folder)) : dirname(folder);
    for (const dependency of dependenciesUnder(folder)) add(dependency, beside);
  };
  for (const [path, read] of files) {
    if (!/\.[cm]?[jt]s$/.test(path) || FOR_AUTHOR.test(path)) continue;
    for (const [, name] of read().toString().matchAll(IMPORTED)) add(name, join(top, 'node_modules'));
  }
  return packages;
}

/** What a package depends on, and what the packages that are nested in it do. */
function dependenciesUnder(folder: string): string[] {
  const nested = join(folder, 'node_modules');
  const inner = existsSync(nested) ? readdirSync(nested).map((name) => join(nested, name)) : [];
  return [folder, ...inner].flatMap(dependenciesOf);
}

function dependenciesOf(folder: string): string[] {
  try {
    const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => PACKAGE_NAME.test(name));
  } catch {
    return [];
  }
}
