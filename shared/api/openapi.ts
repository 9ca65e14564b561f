import { z } from 'zod';
import { definitionShape } from '../contest/definition.ts';
import { matchResult } from '../replay/result.ts';
import { splitRoute } from './request.ts';
import { ACCESS, failure, pathParameters, type Route } from './route.ts';
import { ROUTES_BY_TOPIC } from './routes/index.ts';

type Components = Record<string, unknown>;

/** A schema with an `id` in zod's registry becomes a component of the document. These two are declared without one. */
z.globalRegistry.add(definitionShape, { id: 'Definition' }).add(matchResult, { id: 'MatchResult' });

const SECURITY_SCHEMES = {
  token: { type: 'http', scheme: 'bearer', description: 'An API token, made on the account page.' },
  session: { type: 'apiKey', in: 'cookie', name: 'ringside.session_token', description: 'It is set by signing in.' },
  matchKey: { type: 'http', scheme: 'bearer', description: "What follows `#key=` in the link of the match's owner." },
};

const SIGNED_IN = [{ token: [] }, { session: [] }];
const SECURITY = { ignored: [], optional: [{}, ...SIGNED_IN], required: SIGNED_IN };

/** The OpenAPI 3.1 document of every route. */
export function describeApi(version: string): { openapi: string; [section: string]: unknown } {
  const paths: Record<string, Record<string, object>> = {};
  const schemas: Components = {};
  for (const [topic, routes] of Object.entries(ROUTES_BY_TOPIC)) {
    for (const [name, route] of Object.entries<Route>(routes)) {
      const { method, path } = splitRoute(name);
      const template = `/api${path.replace(/:(\w+)/g, '{$1}')}`;
      paths[template] = {
        ...paths[template],
        [method.toLowerCase()]: { tags: [topic], ...describeRoute(name, route, schemas) },
      };
    }
  }
  moveReferences([paths, schemas]);
  return {
    openapi: '3.1.0',
    info: { title: 'Ringside', version, description: 'Matches, contests and broadcasts. The manual is at /docs.' },
    tags: Object.keys(ROUTES_BY_TOPIC).map((name) => ({ name })),
    paths,
    components: { schemas, securitySchemes: SECURITY_SCHEMES },
  };
}

function describeRoute(name: string, route: Route, components: Components): object {
  const { summary, access, rateLimit, query, body, status = 200, answer } = route;
  const { who, account } = ACCESS[access];
  const failed = contentOf(failure, components);
  const inPath = Object.entries(pathParameters.shape).filter(([parameter]) =>
    name.split('/').includes(`:${parameter}`),
  );
  return {
    operationId: operationIdOf(name),
    summary,
    description: who,
    security: access === 'key' ? [{ matchKey: [] }] : SECURITY[account],
    parameters: [
      ...describeParameters('path', inPath),
      ...describeParameters('query', Object.entries(query?.shape ?? {})),
    ],
    requestBody: body && {
      required: true,
      content: contentOf(body === 'file' ? 'application/octet-stream' : body, components),
    },
    responses: {
      [status]: {
        description: status === 201 ? 'It was created.' : 'It succeeded.',
        content: contentOf(answer, components),
      },
      429: rateLimit && { description: `This address has created too many ${rateLimit} in a minute.`, content: failed },
      default: { description: 'It was refused, or it failed.', content: failed },
    },
  };
}

/** `GET /teams/:team/series` is `getTeamsByTeamSeries`. */
function operationIdOf(name: string): string {
  const words = name.toLowerCase().replaceAll(':', 'by ');
  return words.replace(/\W+(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** A parameter arrives as text, and is described by what it is read as, such as an integer. */
function describeParameters(place: 'path' | 'query', parameters: [string, z.ZodType][]): object[] {
  return parameters.map(([name, shape]) => {
    const { $schema, description, ...schema } = z.toJSONSchema(shape, { io: 'output' });
    return { name, in: place, required: !shape.safeParse(undefined).success, description, schema };
  });
}

function contentOf(shape: z.ZodType | string, components: Components): object {
  if (typeof shape === 'string') return { [shape]: {} };
  // Inside an object, a schema with an id is a reference like any other.
  const { properties, $defs } = z.toJSONSchema(z.object({ shape }), { io: 'input', override: tidy });
  Object.assign(components, $defs);
  return { 'application/json': { schema: properties?.shape } };
}

function tidy({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  // A word that is read in any case is described by its usual spellings.
  if (zodSchema instanceof z.ZodPipe && zodSchema.out instanceof z.ZodEnum) jsonSchema.enum = zodSchema.out.options;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
  // zod's `readonly` is about the TypeScript type, where OpenAPI's means that a request may not hold the value.
  delete jsonSchema.readOnly;
  // OpenAPI's tools want a schema in every array's `items`, so a tuple is closed by its length instead.
  const length = jsonSchema.prefixItems?.length;
  if (length) Object.assign(jsonSchema, { items: {}, minItems: length, maxItems: length });
}

/** zod keeps named schemas under `$defs`, and OpenAPI under `components`. */
function moveReferences(node: unknown): void {
  if (!(node instanceof Object)) return;
  if ('$ref' in node) node.$ref = String(node.$ref).replace('#/$defs/', '#/components/schemas/');
  Object.values(node).forEach(moveReferences);
}
