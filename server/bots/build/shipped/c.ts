import { join, posix } from 'node:path';
import { isLinux, isMac, isWindows } from '../../../base/platform.ts';
import type { Shipped } from '../description.ts';
import type { Hooks, Layout, Library } from '../language.ts';
import { fieldOf, namesIn } from '../libraries.ts';

const HEADERS = ['.h', '.hpp', '.hh', '.hxx', '.inl', '.inc', '.ipp', '.tpp'];
const COMPILERS = { CC: '{tool:gcc}', CXX: '{tool:g++}', CXXFLAGS: '{flags}' };
/** Elsewhere than on Linux, the size of the stack is fixed when a program is linked. This is 256 MB. */
const STACK = isWindows ? '-Wl,--stack,0x10000000' : isMac ? '-Wl,-stack_size,0x10000000' : '';
const COMMON = `-O2 -pthread -I. {headerFolders} ${STACK} -o {executable}`;
const LINK = `{archives} -lm${isLinux ? ' -ldl' : ''}`;
/** Builds what is C++ in a `.c` file, and what C++20 no longer allows. */
const AS_OLDER_CPP = `g++ {flags} -std=gnu++17 ${COMMON} {files} ${LINK}`;

const hooks: Hooks = {
  listLibraries,
  placeholders: {
    headerFolders,
    sources: ({ files }) => files.flatMap((file) => (file.endsWith('.c') ? ['-xc', file, '-xnone'] : [file])),
    archives: ({ libraries }) =>
      libraries.flatMap((prefix) =>
        namesIn(join(prefix, 'lib')).flatMap((name) => (name.endsWith('.a') ? join(prefix, 'lib', name) : [])),
      ),
  },
};

const family: Shipped = {
  includes: HEADERS,
  main: String.raw`^[ \t]*(?:(?:int|signed|auto|int32_t|void)\s+)?main\s*\(`,
  missing: String.raw`(?:fatal error: (\S+): No such file|Could NOT find (\w+)|configuration file provided by\s+"([^"]+)")`,
  projects: [
    {
      manifest: ['CMakeLists.txt'],
      build: [
        `cmake -S . -B {output} ${isWindows ? '"-GMinGW Makefiles"' : ''} -DCMAKE_MAKE_PROGRAM={tool:make} -DCMAKE_BUILD_TYPE=Release -DBUILD_TESTING=OFF -DFETCHCONTENT_FULLY_DISCONNECTED=ON --log-level=WARNING`,
        'cmake --build {output} -- -s',
      ],
      environment: { ...COMPILERS, CMAKE_PREFIX_PATH: '{libraryPath}' },
      run: '{program}',
    },
    {
      manifest: ['GNUmakefile', 'Makefile', 'makefile'],
      build: ['make -s'],
      environment: { ...COMPILERS, CPPFLAGS: '-I{libraries}/include', LDFLAGS: '-L{libraries}/lib' },
      run: '{program}',
    },
  ],
  fallback: [AS_OLDER_CPP],
  run: '{executable}',
  deepStack: true,
  startupMs: 100,
  hooks,
};

export const c: Shipped = {
  ...family,
  title: 'C',
  extensions: ['.c'],
  build: [`gcc -std=gnu17 ${COMMON} {files} ${LINK}`],
  version: 'gcc --version',
  hello: '#include <stdio.h>\nint main(void) { puts("hello"); }',
};

export const cpp: Shipped = {
  ...family,
  title: 'C++',
  extensions: ['.cpp', '.cc', '.cxx', '.c'],
  build: [`g++ {flags} -std=gnu++2a ${COMMON} {sources} ${LINK}`],
  version: 'g++ --version',
  hello: '#include <cstdio>\nint main() { std::puts("hello"); }',
};

/** Each folder that has a header in or under it. They come after the system's, so a bot's `time.h` hides nothing. */
function headerFolders({ paths, libraries }: Layout): string[] {
  const folders = new Set<string>();
  for (const path of paths.filter((file) => HEADERS.includes(posix.extname(file))))
    for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) folders.add(folder);
  return [
    ...[...folders].sort().flatMap((folder) => [`-iquote./${folder}`, `-idirafter./${folder}`]),
    ...libraries.map((prefix) => `-I${join(prefix, 'include')}`),
  ];
}

/** A folder of libraries is a prefix, with `include` and `lib` in it. */
function listLibraries(prefix: string): Library[] {
  const described = ['lib', 'share'].flatMap((part) => {
    const folder = join(prefix, part, 'pkgconfig');
    return namesIn(folder).map((file) => ({
      name: posix.parse(file).name,
      version: fieldOf(join(folder, file), /^Version:\s*(\S+)/m) ?? '',
    }));
  });
  const others = namesIn(join(prefix, 'include')).filter((name) => !described.some((known) => known.name === name));
  return [...described, ...others.map((name) => ({ name, version: '' }))];
}
