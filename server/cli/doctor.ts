import { InputError } from '../../shared/base/errors.ts';
import { whyBroken } from '../bots/build/build.ts';
import type { Language } from '../bots/build/language.ts';
import { allLanguages } from '../bots/build/languages.ts';
import { whyNoSandbox } from '../bots/checks/availability.ts';
import { type Finding, tryProtections } from '../bots/checks/protections.ts';
import { remedyFor } from '../bots/checks/remedies.ts';
import { DEFAULT_LIMITS } from '../bots/program.ts';
import { Cgroup } from '../bots/sandbox/cgroup.ts';
import { say, sayJson, table } from './terminal.ts';

export async function doctor({ json }: { json?: boolean }): Promise<void> {
  const why = await whyNoSandbox();
  const sandbox = why === undefined;
  const cgroups = (sandbox && Cgroup.version()) || null;
  const whyNoCgroups = sandbox ? Cgroup.whyNot() : undefined;
  const remedy = why && remedyFor(why);
  const languages: Finding[] = [];
  for (const language of allLanguages()) if (language.hello) languages.push(await tryLanguage(language, sandbox));
  const protections = sandbox ? await tryProtections() : [];
  if (json) return sayJson({ sandbox, why, remedy, cgroups, whyNoCgroups, languages, protections });

  const list = (findings: Finding[]): string =>
    table(findings.map(({ name, ok, detail }) => [ok ? '  yes' : '  NO', name, detail]));
  say(`Languages, each built and run ${sandbox ? 'in the sandbox' : 'without a sandbox'}:\n${list(languages)}\n`);
  if (!sandbox)
    return say(
      `There is no sandbox, because ${why}.\nTournament mode keeps the clock, and none of its other protections.${remedy ? `\n\n${remedy}` : ''}`,
    );
  const method = cgroups ? `cgroups v${cgroups}` : 'no cgroups, so memory and CPU time are sampled';
  say(`The sandbox (bubblewrap, with ${method}):\n${list(protections)}`);
  if (whyNoCgroups) say(`\nThere are no cgroups, because ${whyNoCgroups}.`);
}

async function tryLanguage(language: Language, sandbox: boolean): Promise<Finding> {
  const { title: name } = language;
  try {
    const why = await whyBroken(language, DEFAULT_LIMITS, sandbox);
    return { name, ok: why === undefined, detail: why ?? '' };
  } catch (error) {
    if (error instanceof InputError) return { name, ok: false, detail: error.message.replace(/^.*?and that /, 'it ') };
    throw error;
  }
}
