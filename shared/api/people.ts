import { z } from 'zod';
import { label } from '../contest/definition.ts';
import { SIGN_UP_MODES } from './sign-up.ts';

/** What the routes about people, the audit log and upkeep take and give. */

export const MOST_CLASS_ROWS = 1000;
export const MOST_NAME_LENGTH = 32;
export const personName = label(MOST_NAME_LENGTH);

const at = z.string().meta({ format: 'date-time', description: 'In UTC.' });

export const signInMethods = z.object({
  signUp: z.enum(SIGN_UP_MODES),
  oidc: z.boolean().describe('Whether the site has an OpenID Connect provider.'),
});
export type SignInMethods = z.infer<typeof signInMethods>;

export const accountSummary = z
  .object({
    id: z.string(),
    name: z.string(),
    email: z.string().nullable().describe('From a class list or the provider. No mail is sent to it.'),
    organiser: z.boolean(),
    banned: z.boolean(),
    password: z.boolean().describe('Whether they have set a password.'),
    oidc: z.boolean().describe('Whether they have signed in through the provider.'),
    createdAt: at,
  })
  .meta({ id: 'Account' });
export type AccountSummary = z.infer<typeof accountSummary>;

export const accountChanges = z
  .strictObject({ name: personName, banned: z.boolean(), organiser: z.boolean() })
  .partial();
export type AccountChanges = z.infer<typeof accountChanges>;

export const signInLinks = z.object({
  links: z.array(z.object({ name: z.string(), url: z.string() })),
  expiresAt: at,
});
export type SignInLinks = z.infer<typeof signInLinks>;

export const importedRow = z
  .object({
    line: z.int().describe('In the file, from 1.'),
    name: z.string().describe("The account's name."),
    email: z.string().nullable(),
    outcome: z.enum(['create', 'existing', 'duplicate', 'refused']),
    team: z.string().nullable().describe('The team that they are in afterwards.'),
    notes: z.array(z.string()).describe('Why the row is left out, or not taken just as it stands.'),
    person: z.string().nullable().describe("The account's id, once there is one."),
    needsLink: z.boolean().describe('Whether they have yet to sign in for the first time.'),
  })
  .meta({ id: 'ImportedRow' });
export type ImportedRow = z.infer<typeof importedRow>;

export const auditEntry = z.object({
  id: z.string(),
  at,
  actor: z.string().describe("The organiser's name at the time."),
  action: z.string(),
  details: z.record(z.string(), z.string()),
  finished: z.boolean().describe('False if the server failed or stopped part of the way through.'),
});
export type AuditEntry = z.infer<typeof auditEntry>;

export const keepDays = z
  .int()
  .min(1)
  .max(36_500)
  .nullable()
  .describe("How long casual matches and bots' logs are kept. Null keeps them for ever.");

export const backupStatus = z.object({
  running: z.boolean(),
  last: z.object({ at, file: z.string(), bytes: z.number() }).nullable().describe('The latest that succeeded.'),
  failure: z.object({ at, error: z.string() }).nullable().describe('Null unless the latest attempt failed.'),
});
export type BackupStatus = z.infer<typeof backupStatus>;

export const upkeepView = z.object({
  keepDays,
  schedule: z.object({ hours: z.number(), kept: z.int() }).nullable().describe('Null without `serve --backups`.'),
  backups: backupStatus,
});
export type UpkeepView = z.infer<typeof upkeepView>;
