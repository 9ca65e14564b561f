import { setTimeout as sleep } from 'node:timers/promises';
import { zipSync } from 'fflate';
import { InputError } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';
import {
  type ContestView,
  MAX_UPLOAD_BYTES,
  type SubmissionSummary,
  WHO_READS_SOURCE,
} from '../../shared/contest/views.ts';
import { codeOf, describeBytes } from '../base/files.ts';
import { readWithinLimit } from '../bots/build/bot-files.ts';
import { checkStandsAlone } from '../bots/build/scripts.ts';
import { type BotSource, findSource } from '../bots/build/source.ts';
import { EXIT, indent, say, sayJson, warn } from './terminal.ts';

const POLL_MS = 300;

interface SubmitFlags {
  readonly token?: string;
  readonly resetRating?: boolean;
  readonly json?: boolean;
}

/** Uploads a bot for the token's team, and waits for its build. */
export async function submit(address: string, bot: string, { token, resetRating, json }: SubmitFlags): Promise<void> {
  const [, site, contest] = /^(https?:\/\/[^/\s]+)\/contests\/([^/?#]+)/.exec(address) ?? [];
  if (site === undefined)
    throw new InputError(`${quote(address)} is not the address of a contest, like https://HOST/contests/NAME`);
  if (token === undefined || !/^\w+$/.test(token.trim()))
    throw new InputError(`make a token at ${site}/account, and give it with --token or in RINGSIDE_TOKEN`);
  if (/^(builtin|cmd):/.test(bot)) throw new InputError('a contest takes a file, a folder or a zip');
  const source = await findSource(bot);
  const { name, overrides } = source;
  checkStandsAlone(source);
  const zip = zipOf(source);

  const call = async <T>(path: string, body?: Uint8Array): Promise<T> => {
    const headers = { Authorization: `Bearer ${token.trim()}`, 'Content-Type': 'application/zip' };
    const response = await fetch(`${site}/api${path}`, { headers, body, method: body ? 'POST' : 'GET' }).catch(
      (error: Error) => {
        throw new InputError(`${site} cannot be reached (${codeOf(error.cause) || error.message})`);
      },
    );
    const answer = (await response.json().catch(() => undefined)) as (T & { error?: string }) | undefined;
    if (response.ok && answer) return answer;
    throw new (response.status < 500 ? InputError : Error)(
      answer?.error ?? `${site} answered with status ${response.status}, not as Ringside does`,
    );
  };
  const { team } = await call<ContestView>(`/contests/${contest}`);
  if (!team) throw new InputError(`you have no team in this contest: make one at ${site}/contests/${contest}`);
  const given = Object.entries({ name, ...overrides, reset: resetRating ? 'true' : undefined });
  const query = new URLSearchParams(given.filter((entry): entry is [string, string] => entry[1] !== undefined));
  let submission = await call<SubmissionSummary>(`/teams/${team.id}/submissions?${query}`, zip);
  warn(WHO_READS_SOURCE);
  warn(`Uploaded version ${submission.version} for ${team.name}. Waiting for its build…`);
  for (; submission.status === 'queued'; submission = await call(`/submissions/${submission.id}`)) await sleep(POLL_MS);

  const isGood = submission.status === 'good';
  const verdict = isGood
    ? "It built, and is now your team's bot."
    : 'It did not build, so your last good submission plays on.';
  if (json) sayJson(submission);
  else say([verdict, ...(submission.log ? [indent(submission.log)] : [])].join('\n'));
  if (!isGood) process.exitCode = EXIT.failed;
}

function zipOf({ name, files }: BotSource): Uint8Array {
  const zip = zipSync(Object.fromEntries(readWithinLimit(name, files)));
  if (zip.length <= MAX_UPLOAD_BYTES) return zip;
  throw new InputError(`${name} is larger than the limit of ${describeBytes(MAX_UPLOAD_BYTES)} when zipped`);
}
