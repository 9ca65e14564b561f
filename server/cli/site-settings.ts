import { execFile } from 'node:child_process';
import { join, resolve } from 'node:path';
import type { SignUpMode } from '../../shared/api/sign-up.ts';
import { InputError } from '../../shared/base/errors.ts';
import { checkWritable } from '../base/files.ts';
import { builtScript } from '../base/paths.ts';
import type { SiteSettings } from '../http/site.ts';
import type { OidcSettings } from '../store/accounts/oidc.ts';
import type { StorePlace } from '../store/database.ts';

export interface SiteFlags extends StorePlace {
  readonly signUp: SignUpMode;
  readonly oidcIssuer?: string;
  readonly oidcClientId?: string;
  readonly oidcClientSecret?: string;
  readonly backups?: string;
  readonly backupHours: number;
  readonly backupsKept: number;
}

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

export function siteSettingsOf(flags: SiteFlags): SiteSettings {
  const { signUp, backups, backupHours: hours, backupsKept: kept } = flags;
  const oidc = oidcOf(flags);
  if (backups === undefined) return { signUp, oidc };
  checkWritable(join(backups, 'ringside.backup'));
  const write = (path: string, signal: AbortSignal): Promise<void> => backUpInChild(flags, path, signal);
  return { signUp, oidc, backups: { folder: resolve(backups), hours, kept, write } };
}

function oidcOf({ oidcIssuer: issuer, oidcClientId: clientId, oidcClientSecret }: SiteFlags): OidcSettings | undefined {
  if (!issuer && !clientId && !oidcClientSecret) return undefined;
  if (!issuer || !clientId) throw new InputError('a provider needs both --oidc-issuer and --oidc-client-id');
  const url = URL.canParse(issuer) ? new URL(issuer) : undefined;
  if (url?.protocol !== 'https:' && !(url?.protocol === 'http:' && LOOPBACK.includes(url.hostname)))
    throw new InputError('--oidc-issuer takes an address that begins with https://');
  return { issuer, clientId, clientSecret: oidcClientSecret };
}

/** Encoding every replay would hold up the server's live matches, so the `backup` command does it. */
function backUpInChild({ data, database }: StorePlace, path: string, signal: AbortSignal): Promise<void> {
  const main = builtScript('cli/main.js');
  // The database's address may hold a password, which a command line would show to the machine's other users.
  const env = { ...process.env, RINGSIDE_DATA: data, RINGSIDE_DATABASE: database };
  return new Promise((done, fail) => {
    execFile(process.execPath, [...process.execArgv, main, 'backup', path], { env, signal }, (error, _said, stderr) =>
      error ? fail(new Error(/^ringside: (.*)/m.exec(stderr)?.[1] ?? error.message)) : done(),
    );
  });
}
