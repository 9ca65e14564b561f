import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shorten } from '../../shared/base/text.ts';
import { allGames } from '../../shared/games/index.ts';
import { packageRoot } from '../base/paths.ts';

const TEMPLATE = join(packageRoot, 'examples', 'coins');
const DECLARATIONS = join(packageRoot, 'dist', 'shared', 'game');

const INDEX = `export type { Random } from './random.ts';
export type { HouseBot, Rules } from './rules.ts';
export type { Picture, Shape, Shapes, View, ViewContext } from './view.ts';
`;

const PICTURES = ['svg', 'png', 'jpg', 'jpeg', 'gif', 'webp', 'txt']
  .map((ending) => `declare module '*.${ending}' {\n  const content: string;\n  export default content;\n}\n`)
  .join('');

const TSCONFIG = {
  compilerOptions: {
    target: 'es2023',
    module: 'preserve',
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    types: [],
    paths: { 'ringside-arena': ['./types/index.d.ts'] },
  },
};

/** The text of each file of a new game, by its path. */
export function templateFiles(name: string): Record<string, string> {
  return { ...gameFiles(name), ...editorFiles() };
}

function gameFiles(name: string): Record<string, string> {
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu)?.join(' ') ?? 'My game';
  const title = shorten(
    words.replace(/^./u, (first) => first.toUpperCase()),
    60,
  );
  const read = (file: string): string => readFileSync(join(TEMPLATE, file), 'utf8');
  return {
    'game.ts': read('game.ts')
      .replace("'coins'", `'${idFor(words)}'`)
      .replace("'Coins'", `'${title}'`),
    'view.ts': read('view.ts'),
    'rules.md': read('rules.md').replace('# Coins', `# ${title}`),
  };
}

function idFor(words: string): string {
  const unaccented = words.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const id = unaccented.match(/[a-z0-9]+/g)?.join('-') ?? 'my-game';
  return (/^\d/.test(id) || allGames.some((game) => game.id === id) ? `my-${id}` : id).slice(0, 32);
}

/** The types are the compiler's own declarations of Ringside's source, so they cannot differ from it. */
function editorFiles(): Record<string, string> {
  const files: Record<string, string> = {
    'tsconfig.json': `${JSON.stringify(TSCONFIG, null, 2)}\n`,
    'types/files.d.ts': PICTURES,
  };
  const add = (name: string, text: string): void => {
    files[`types/${name}.d.ts`] = text;
    for (const [, imported] of text.matchAll(/^(?:import|export) .* from '\.\/([\w-]+)\.[jt]s'/gm)) {
      if (!(`types/${imported}.d.ts` in files))
        add(imported, readFileSync(join(DECLARATIONS, `${imported}.d.ts`), 'utf8'));
    }
  };
  add('index', INDEX);
  return files;
}
