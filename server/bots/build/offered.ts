import { tmpdir } from 'node:os';
import { basename } from 'node:path';
import type { OfferedLanguage } from '../../../shared/api/routes/server.ts';
import { runToEnd } from '../process/run.ts';
import { findTool } from '../system/toolchain.ts';
import { type Language, toolsOf } from './language.ts';
import { allLanguages } from './languages.ts';
import { librariesOf } from './libraries.ts';

const VERSION_MS = 60_000;

/** The languages whose toolchains this machine has. */
export async function offeredLanguages(): Promise<OfferedLanguage[]> {
  const offered: OfferedLanguage[] = [];
  for (const language of allLanguages()) {
    const { id, title, extensions, projects = [] } = language;
    if (extensions.length === 0 || !toolsOf(language).every(findTool)) continue;
    const usable = projects.filter(({ recipe }) => !recipe || toolsOf(recipe).every(findTool));
    const manifests = usable.map(({ manifest }) => manifest).filter((manifest) => !manifest.includes('/'));
    const version = await versionOf(language);
    const tool = basename(language.version?.tool.name ?? '');
    offered.push({
      id,
      title,
      tool,
      version,
      extensions: [...extensions],
      manifests,
      libraries: librariesOf(language),
    });
  }
  return offered;
}

/** The first number with a dot in it, outside brackets, where a distribution gives the version of its package. */
async function versionOf({ version }: Language): Promise<string> {
  const tool = version && findTool(version.tool);
  if (!version || tool === undefined) return '';
  const program = { command: [tool, ...version.words], folder: tmpdir(), startupMs: 0 };
  const { output } = await runToEnd(program, VERSION_MS).catch(() => ({ output: '' }));
  const lines = output.split('\n').filter((line) => !/warning|^Picked up/i.test(line));
  return /\d+(\.\d+)+/.exec(lines.join('\n').replace(/\([^)]*\)/g, ''))?.[0] ?? '';
}
