import { join } from 'node:path';
import type { Shipped } from '../description.ts';
import type { Layout, Library } from '../language.ts';
import { fieldOf, namesIn } from '../libraries.ts';

const FOR_DEVELOPMENT = /^\[(?:target\..*\.)?dev-dependencies\b.*\n(?:(?!\[).*(?:\n|$))*/gm;

export const rust: Shipped = {
  title: 'Rust',
  extensions: ['.rs'],
  main: String.raw`^[ \t]*(?:pub\s+)?(?:async\s+)?fn\s+main\s*\(`,
  missing:
    '(?:no matching package named `([^`]+)`|searched package name: `([^`]+)`|version for the requirement `([^`]+)`|(?:undeclared crate or module|unlinked crate|missing crate|find crate for) `([^`]+)`)',
  build: ['rustc -O --edition=2021 --crate-name=bot -Clinker={tool:gcc} -o {executable} ./{entry}'],
  projects: [
    {
      manifest: ['Cargo.toml'],
      entry: [String.raw`^default-run\s*=\s*"([^"]+)"`, String.raw`^\[\[bin\]\][^[]*?^path\s*=\s*"([^"]+)"`],
      build: ['cargo build --release --offline --quiet --target-dir={output} {crates}'],
      environment: { RUSTC: '{tool:rustc}', CC: '{tool:gcc}' },
      run: '{program}',
    },
  ],
  run: '{executable}',
  version: 'rustc --version',
  deepStack: true,
  startupMs: 100,
  hello: 'fn main() { println!("hello"); }',
  hooks: { prepare, listLibraries, placeholders: { crates } },
};

/** Cargo wants every crate that the manifest or the lock file names, even one that only the tests use. */
function prepare(path: string, text: string, { paths }: Pick<Layout, 'paths'>): string | undefined {
  if (hasVendor(paths)) return text;
  if (path === 'Cargo.lock') return undefined;
  return path.endsWith('Cargo.toml') ? text.replace(FOR_DEVELOPMENT, '') : text;
}

function hasVendor(paths: readonly string[]): boolean {
  return paths.some((path) => /^vendor\/[^/]+\/\.cargo-checksum\.json$/.test(path));
}

/** Cargo takes its crates from one folder: the bot's own `vendor`, or else the first that is offered. */
function crates({ source, paths, libraries }: Layout): string[] {
  const folder = hasVendor(paths) ? join(source, 'vendor') : libraries[0];
  if (folder === undefined) return [];
  const settings = ['source.crates-io.replace-with="offered"', `source.offered.directory=${JSON.stringify(folder)}`];
  return settings.flatMap((setting) => ['--config', setting]);
}

/** A folder of libraries is what `cargo vendor` writes. */
function listLibraries(folder: string): Library[] {
  return namesIn(folder).flatMap((crate) => {
    const field = (key: string): string | undefined =>
      fieldOf(join(folder, crate, 'Cargo.toml'), new RegExp(`^${key}\\s*=\\s*"([^"]+)"`, 'm'));
    const name = field('name');
    return name === undefined ? [] : [{ name, version: field('version') ?? '' }];
  });
}
