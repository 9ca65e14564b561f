import express, { type Express, type RequestHandler } from 'express';
import staticGzip from 'express-static-gzip';
import helmet from 'helmet';
import { SERVER_ROUTES } from '../../shared/api/routes/server.ts';
import { quote } from '../../shared/base/text.ts';
import { log } from '../base/log.ts';
import { metrics } from '../base/metrics.ts';
import { clientFolder } from '../base/paths.ts';
import { Refusal } from '../base/refusal.ts';
import { clientPage, type Previewer } from './client-page.ts';
import { answerErrors } from './errors.ts';
import { manualRoutes } from './manual.ts';
import { parseJson } from './requests.ts';
import { routerOf } from './router.ts';
import { serverHandlers } from './routes/server.ts';

export interface AppParts {
  readonly routes: readonly RequestHandler[];
  /** Comes before the body of a request about a match is read. */
  readonly forward: RequestHandler<{ id: string }>;
  readonly previewOf?: Previewer;
  /** Why a load balancer should send nobody here just now. */
  whyNotReady(): Promise<string | undefined>;
}

/** For the worker that runs a visitor's bot. A worker obeys its own script's policy, and this allows only code from memory. */
const OFFLINE = { defaultSrc: ["'none'"], scriptSrc: ['blob:'], workerSrc: ["'none'"] };

/** The routes under /api, the manual under /docs, and the client for every other address. */
export function createApp({ routes, forward, previewOf, whyNotReady }: AppParts): Express {
  const app = express();
  // Ringside often runs on plain HTTP in a classroom, so whether to insist on TLS is left to a proxy.
  const directives = {
    upgradeInsecureRequests: null,
    imgSrc: ["'self'", 'data:', 'blob:'],
    connectSrc: ["'self'", 'ws:', 'wss:'],
  };
  const headers = { contentSecurityPolicy: { directives }, strictTransportSecurity: false };
  const framed = { directives: { ...directives, frameAncestors: ['*'] } };
  const sendClient = clientPage(previewOf);
  app.use(count);
  app.get('/embed/:contest', helmet({ ...headers, contentSecurityPolicy: framed, xFrameOptions: false }), sendClient);
  app.use(helmet(headers));
  app.get(/^\/assets\/bot-worker-/, helmet.contentSecurityPolicy({ useDefaults: false, directives: OFFLINE }));

  app.use('/api', routerOf(SERVER_ROUTES, serverHandlers(whyNotReady)));
  app.use('/api', refuseNul);
  app.use('/api/matches/:id', forward);
  app.use('/api', parseJson, ...routes);
  app.use(
    '/assets',
    staticGzip(`${clientFolder}/assets`, { index: false, serveStatic: { immutable: true, maxAge: '1y' } }),
  );
  app.use('/docs', manualRoutes());
  app.get(/^\/(?!api\/|assets\/)/, sendClient);
  app.use((request) => {
    throw new Refusal(404, `there is no route ${request.method} ${quote(request.path)}`);
  });
  app.use(answerErrors);
  return app;
}

const count: RequestHandler = ({ method, path }, response, next) => {
  const start = performance.now();
  response.once('finish', () => {
    const status = response.statusCode;
    metrics.requests.inc({ status });
    log.debug({ method, path, status, ms: Math.round(performance.now() - start) }, 'request');
  });
  next();
};

/** PostgreSQL cannot even compare text with a NUL character in it. */
const refuseNul: RequestHandler = (request, _response, next) => {
  if (request.url.includes('%00')) throw new Refusal(400, 'the address has a control character in it');
  next();
};
