import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Shipped } from '../description.ts';
import type { Layout, Library } from '../language.ts';
import { namesIn } from '../libraries.ts';

const BUILD = 'go build -buildvcs=false -o {executable}';

export const go: Shipped = {
  title: 'Go',
  extensions: ['.go'],
  main: String.raw`^func main\(`,
  missing: String.raw`(?:(?:provid\w+|cannot find) package "?([^\s";:]+)|^(?:go: |\S+:\d+:\d+: )(\S+@v[^\s:]+): (?:reading|module lookup))`,
  build: [`${BUILD} {packageFiles}`],
  projects: [
    { manifest: ['go.mod'], build: [`${BUILD} {modules} ./{entryFolder}`], environment: { GO111MODULE: 'on' } },
  ],
  environment: { GO111MODULE: 'off', GOPROXY: '{proxies}', GOSUMDB: 'off', GOTOOLCHAIN: 'local', CGO_ENABLED: '0' },
  run: '{executable}',
  version: 'go version',
  startupMs: 100,
  hello: 'package main\n\nfunc main() { println("hello") }',
  hooks: {
    // A toolchain before 1.21 cannot read a version of three parts, and none may fetch the one that is named.
    prepare: (path, text) =>
      path === 'go.mod' ? text.replace(/^(go 1\.\d+)\.\d+/m, '$1').replace(/^toolchain .*/m, '') : text,
    listLibraries: (cache) => modulesIn(downloadsIn(cache), ''),
    placeholders: {
      packageFiles: ({ files, entry }) =>
        files.filter((file) => posix.dirname(posix.normalize(file)) === posix.dirname(entry)),
      modules: ({ paths }) => (paths.includes('vendor/modules.txt') ? '-mod=vendor' : '-mod=mod'),
      proxies,
    },
  },
};

/** A folder of libraries is a module cache. Go reads its downloads as it would a proxy. */
function downloadsIn(cache: string): string {
  const downloads = join(cache, 'cache', 'download');
  return existsSync(downloads) ? downloads : cache;
}

function proxies({ libraries }: Layout): string {
  return libraries.map((cache) => pathToFileURL(downloadsIn(cache)).href).join(',') || 'off';
}

function modulesIn(downloads: string, module: string): Library[] {
  const folder = join(downloads, module);
  const name = module.replace(/!([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return namesIn(folder).flatMap((inner) => {
    if (inner !== '@v')
      return existsSync(`${join(folder, inner)}/.`) ? modulesIn(downloads, posix.join(module, inner)) : [];
    const zips = namesIn(join(folder, inner)).filter((file) => file.endsWith('.zip'));
    return zips.map((file) => ({ name, version: posix.parse(file).name }));
  });
}
