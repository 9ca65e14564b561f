import type { BotFiles } from './bot-files.ts';

/** Whether a folder of this name is a Python package whose files import each other through it. */
export function isImportedAsPackage(name: string, files: BotFiles): boolean {
  const isPackage = files.has('__init__.py') || files.has('__main__.py');
  if (!isPackage || name.includes('.') || files.has(`${name}.py`) || files.has(`${name}/__init__.py`)) return false;
  const imported = [...files]
    .filter(([path]) => /^[^/]+\.py$/.test(path) && path !== '__init__.py')
    .flatMap(([, read]) => [...String(read()).matchAll(/^(?:from|import)[ \t]+(\.|\w+)/gm)]);
  return imported.some(([, first]) => first === '.' || first === name);
}
