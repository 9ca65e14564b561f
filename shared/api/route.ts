import { z } from 'zod';

/** Who may call a route. `account` says whether the caller's session or API token is looked at. */
export const ACCESS = {
  anyone: { account: 'ignored', who: 'Anyone may call it.' },
  key: { account: 'ignored', who: "It needs the key of the match's owner or a seat's token, sent as a bearer token." },
  reader: { account: 'optional', who: 'Anyone may call it, and the answer depends on who asks.' },
  person: { account: 'required', who: 'Anyone who is signed in may call it.' },
  participant: { account: 'required', who: 'It is for organisers, and for those who have a team in the contest.' },
  contestant: { account: 'required', who: 'It is for those who have a team in the contest.' },
  member: { account: 'required', who: "It is for the team's members." },
  organiser: { account: 'required', who: 'It is for organisers.' },
} as const;
export type Access = keyof typeof ACCESS;

/** What each `:name` in a path stands for. A wrong one is not found, so none is refused for its form. */
export const pathParameters = z.object({
  announcement: z.string().describe("An announcement's id."),
  bot: z.string().describe("An online bot's name."),
  contest: z.string().describe("A contest's id, as in the address of its page."),
  game: z.string().describe("A game's id. Where a script is asked for, ID@VERSION names one version."),
  image: z.string().describe("An uploaded image's id."),
  map: z.string().describe("An uploaded map's name."),
  match: z.string().describe("A match's id. Each game of a series has one."),
  person: z.string().describe("An account's id."),
  series: z.string().describe("A series' id."),
  stage: z.string().describe("A stage's id, from the contest's definition."),
  submission: z.string().describe("A submission's id."),
  team: z.string().describe("A team's id."),
  token: z.string().describe("An API token's id, which is not the token itself."),
});

export interface Route {
  readonly summary: string;
  readonly access: Access;
  /** What one address may create only so many of in a minute. */
  readonly rateLimit?: 'matches' | 'accounts';
  /** It is not a GET only because it has a body. Every other such call by an organiser goes in the audit log. */
  readonly changesNothing?: true;
  readonly query?: z.ZodObject;
  /** JSON of this shape, or the bytes of a file. */
  readonly body?: z.ZodType | 'file';
  /** 200 unless it is given. */
  readonly status?: 201;
  /** JSON of this shape, or a file of this media type. */
  readonly answer: z.ZodType | `${string}/${string}`;
}

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** A route is named by its method and its path under `/api`. */
export type RouteTable = Readonly<Record<`${Method} /${string}`, Route>>;

type ParameterNames<Name> = Name extends `${string}:${infer Rest}`
  ? Rest extends `${infer First}/${infer Tail}`
    ? First | ParameterNames<Tail>
    : Rest
  : never;

/** The `:name` parts of a route's path. One that `pathParameters` lacks cannot be read or given. */
export type PathParameters<Name> = Pick<
  z.infer<typeof pathParameters>,
  ParameterNames<Name> & keyof typeof pathParameters.shape
>;

/** The answer of a route that has nothing to tell but its status. */
export const done = z.strictObject({}).meta({ id: 'Done' });

/** The answer of every route when its status is 400 or more. */
export const failure = z.object({ error: z.string().describe('What was wrong, as a phrase.') }).meta({ id: 'Failure' });
