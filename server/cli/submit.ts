import querystring from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { zipSync } from 'fflate';
import { type Answer, type Api, type Arguments, errorIn, type JsonRoute, requestOf } from '../../shared/api/request.ts';
import { InputError } from '../../shared/base/errors.ts';
import { quote } from '../../shared/base/text.ts';
import { MAX_UPLOAD_BYTES, WHO_READS_SOURCE } from '../../shared/contest/uploads.ts';
import type { SubmissionSummary } from '../../shared/contest/views.ts';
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

  const api = apiOf(site, token.trim());
  const { team } = await api('GET /contests/:contest', { contest: querystring.unescape(contest) });
  if (!team) throw new InputError(`you have no team in this contest: make one at ${site}/contests/${contest}`);
  const query = { name, ...overrides, reset: resetRating };
  let submission = await api('POST /teams/:team/submissions', { team: team.id, query, file: new Blob([zip]) });
  warn(WHO_READS_SOURCE);
  warn(`Uploaded version ${submission.version} for ${team.name}. Waiting for its build…`);
  while (submission.status === 'queued') {
    await sleep(POLL_MS);
    submission = await api('GET /submissions/:submission', { submission: submission.id });
  }

  const verdict = verdictOn(submission);
  if (json) sayJson(submission);
  else say([verdict, ...(submission.log ? [indent(submission.log)] : [])].join('\n'));
  if (submission.status !== 'good') process.exitCode = EXIT.failed;
}

function verdictOn({ status, trial }: SubmissionSummary): string {
  if (status !== 'good')
    return `It ${trial === 'failed' ? 'failed its trial' : 'did not build'}, so your last good submission plays on.`;
  return trial === 'failed'
    ? "It built, but failed its trial. It is your team's bot until you submit one that works."
    : "It built, and is now your team's bot.";
}

function apiOf(site: string, token: string): Api {
  return async <Name extends JsonRoute>(name: Name, ...input: Arguments<Name>) => {
    const { path, method, headers, body } = requestOf(name, ...input);
    const init = { method, body, headers: { ...headers, Authorization: `Bearer ${token}` } };
    const response = await fetch(site + path, init).catch((error: Error) => {
      throw new InputError(`${site} cannot be reached (${codeOf(error.cause) || error.message})`);
    });
    const answer = await response.json().catch(() => undefined);
    // It is not checked against this version's schema, as a site may run a later version that tells more.
    if (response.ok && answer) return answer as Answer<Name>;
    throw new (response.status < 500 ? InputError : Error)(
      errorIn(answer) ?? `${site} answered with status ${response.status}, not as Ringside does`,
    );
  };
}

function zipOf({ name, files }: BotSource): Uint8Array {
  const zip = zipSync(Object.fromEntries(readWithinLimit(name, files)));
  if (zip.length <= MAX_UPLOAD_BYTES) return zip;
  throw new InputError(`${name} is larger than the limit of ${describeBytes(MAX_UPLOAD_BYTES)} when zipped`);
}
